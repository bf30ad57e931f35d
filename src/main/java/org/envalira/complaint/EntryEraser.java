package org.envalira.complaint;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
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

/** Carries out what retention decides. */
@Component
@RequiredArgsConstructor
class EntryEraser implements Erasable {
    private final Complaints complaints;
    private final Entries entries;
    private final ComplaintRecorder recorder;
    private final Organisations organisations;
    private final SealedFiles files;
    private final KeptLetters letters;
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
            if (organisations.get(entry.owner()).country().equals(administration.country())) {
                entry.parts().values().forEach(part -> files.erase(part.fileId()));
                recorder.erased(complaint, entry);
                entries.remove(entry);
                erased.add(entry.id());
            }
        });
        letters.of(complaint.id()).stream()
                .filter(letter -> letter.writer().equals(administration.code())
                        || !Collections.disjoint(erased, letter.content().entries()))
                .forEach(letters::erase);
        recorder.refile(complaint);
    }
}
