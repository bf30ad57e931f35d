package org.envalira.complaint;

import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.view.EntryKind;
import org.envalira.directory.Actor;
import org.envalira.input.Ids;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Who may correct an entry, whom its correction reaches by itself, and who is left with an earlier version. */
@Component
@RequiredArgsConstructor
class Corrections {

    private final Entries entries;
    private final ComplaintRecorder recorder;
    private final ComplaintNotices notices;

    /** The entry of this complaint that an id names, if it is the actor's to correct. */
    Optional<Entry> correctable(Actor actor, Complaint complaint, String id) {
        return Ids.parse(id)
                .flatMap(known -> entries.find(actor, known))
                .filter(found -> found.complaintId() == complaint.id() && mayCorrect(actor, found));
    }

    /** Its owner; or the administration that typed it, until the owner has given it a version in its own words. */
    private boolean mayCorrect(Actor actor, Entry entry) {
        return entry.owner().equals(actor.code())
                || entries.versionsOf(actor, entry).stream()
                        .allMatch(version -> actor.code().equals(version.typedBy()));
    }

    /**
     * A step's text and files have their readers for good, and so has whatever corrects them. A description is its
     * administration's to pass across the border, so its correction is too.
     */
    List<String> inheritedReaders(Actor actor, @Nullable Entry corrected) {
        return corrected == null || corrected.kind() == EntryKind.DESCRIPTION
                ? List.of()
                : entries.find(actor, entries.firstVersionOf(corrected))
                        .map(Entry::readersByStep)
                        .orElse(List.of());
    }

    /** Gives a correction that has just been stored to those who read it whatever its writer chose. */
    void follow(Actor actor, Complaint complaint, Entry correction, Entry corrected) {
        inheritedReaders(actor, corrected)
                .forEach(reader -> recorder.record(actor, complaint, correction, correction.giveAsCorrection(reader)));
        if (correction.typedBy() != null) {
            recorder.record(actor, complaint, correction, correction.giveByStep(actor.code()));
            notices.correctedForOwner(actor, complaint, correction);
        }
    }

    /** The parties that read an earlier version and not this one, as far as the actor reads those and knows of them. */
    List<String> leftWithEarlier(Actor actor, Complaint complaint, Entry entry) {
        if (entry.corrects() == null) {
            return List.of();
        }
        List<Entry> earlier = entries.versionsOf(actor, entry).stream()
                .filter(version -> version.serial() < entry.serial())
                .toList();
        return complaint.chainKnownTo(actor.code()).stream()
                .filter(party -> !entry.isReadBy(party) && earlier.stream().anyMatch(old -> old.isReadBy(party)))
                .toList();
    }
}
