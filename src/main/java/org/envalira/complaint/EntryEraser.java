package org.envalira.complaint;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.letter.KeptLetters;
import org.envalira.complaint.retention.Ended;
import org.envalira.complaint.retention.Erasable;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.files.SealedFiles;
import org.springframework.stereotype.Component;

/** Deletes entries: those that retention decides on, and those that the paired installation takes back. */
@Component
@RequiredArgsConstructor
class EntryEraser implements Erasable {
    private final Complaints complaints;
    private final Entries entries;
    private final ComplaintRecorder recorder;
    private final Organisations organisations;
    private final SealedFiles files;
    private final KeptLetters letters;
    private final LetterTasks letterTasks;
    private final EntityManager entities;
    private final Moment.Source time;

    @Override
    public Optional<Ended> lockIfEnded(long id) {
        Complaint complaint = entities.find(Complaint.class, id);
        complaints.lock(complaint);
        Moment now = time.now();
        return Optional.ofNullable(complaint.deadline().endedOn())
                .map(day -> new Ended(
                        id,
                        complaint.about(now),
                        day,
                        complaint.state() == State.RESOLVED
                                ? complaint.deadline().reopenUntil(now)
                                : null));
    }

    @Override
    public long lock(Actor actor, Reference reference) {
        return complaints.getForChange(actor, reference).id();
    }

    @Override
    public void announce(Ended complaint, Organisation administration, LocalDate due) {
        recorder.erasureAnnounced(entities.find(Complaint.class, complaint.id()), administration, due);
    }

    @Override
    public void erase(Ended ended, Organisation administration) {
        Complaint complaint = entities.find(Complaint.class, ended.id());
        Set<UUID> erased = new HashSet<>();
        entries.changeAll(complaint, entry -> {
            // Nobody across a further border has an account, so its entries go with those of the country that added it.
            if (organisations.get(entry.owner()).agreementCountry().equals(administration.country())) {
                letterTasks.recalled(
                        complaint,
                        entry,
                        entry.readers().keySet().stream()
                                .filter(reader -> complaints.isCarried(complaint)
                                        && !organisations.get(reader).country().equals(administration.country()))
                                .toList());
                remove(complaint, entry);
                erased.add(entry.id());
            }
        });
        letters.of(complaint.id()).stream()
                .filter(letter -> letter.writer().equals(administration.code())
                        || !Collections.disjoint(erased, letter.content().entries()))
                .forEach(letters::erase);
        recorder.refile(complaint);
    }

    private void remove(Complaint complaint, Entry entry) {
        entry.parts().values().forEach(part -> files.erase(part.fileId()));
        recorder.erased(complaint, entry);
        entries.remove(entry);
    }

    /** What its owner has recalled or erased in the paired installation goes from here too, with every letter that holds it. */
    void removeRecalled(Complaint complaint, Entry entry) {
        letterTasks.recalled(complaint, entry, List.copyOf(entry.readers().keySet()));
        letters.of(complaint.id()).stream()
                .filter(letter -> letter.content().entries().contains(entry.id()))
                .forEach(letters::erase);
        remove(complaint, entry);
    }
}
