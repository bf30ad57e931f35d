package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Colleagues;
import org.envalira.account.member.Members;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.border.Position;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryLogLine;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.files.SealedFiles;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reading entries. Opening or downloading what an entry holds is logged, for its owner to see. */
@Service
@Transactional(readOnly = true)
@RequiredArgsConstructor
public class EntryQueries {
    /** An entry that was opened, and its files. Those can be read after the transaction has ended. */
    public record Opened(EntryView entry, Map<String, Upload.Content> parts) {
        public Upload.Content part(String name) {
            return Optional.ofNullable(parts.get(name)).orElseThrow(Refusal::missing);
        }
    }

    /** A complaint with its entries, oldest first, and the people whom they may name. */
    public record Whole(ComplaintView complaint, List<EntryView> entries, Colleagues colleagues) {}

    private final Complaints complaints;
    private final ComplaintViews complaintViews;
    private final Entries entries;
    private final EntryViews views;
    private final EntryParts parts;
    private final ComplaintRecorder recorder;
    private final Organisations organisations;
    private final Members members;
    private final AuditLog log;
    private final SealedFiles files;
    private final Moment.Source time;

    public Whole whole(Actor actor, Reference reference) {
        Complaint complaint = complaints.get(actor, reference);
        Colleagues colleagues = members.colleaguesOf(actor);
        return new Whole(
                complaintViews.view(actor, complaint, colleagues), entriesOf(actor, complaint, colleagues), colleagues);
    }

    /** Oldest first. */
    public List<EntryView> entriesOf(Actor actor, Reference reference) {
        return entriesOf(actor, complaints.get(actor, reference), members.colleaguesOf(actor));
    }

    private List<EntryView> entriesOf(Actor actor, Complaint complaint, Colleagues colleagues) {
        return views.views(
                actor,
                entries.of(actor, complaint),
                entry -> entry.complaintId() == complaint.id() ? complaint : complaints.of(actor, entry),
                colleagues);
    }

    /** What the list of entries shows of it, so nothing is logged. */
    public EntryView entry(Actor actor, UUID id) {
        Entry entry = entries.get(actor, id);
        return views.view(actor, complaints.of(actor, entry), entry);
    }

    @Transactional
    public Opened open(Actor actor, UUID id) {
        return open(actor, entries.get(actor, id), Action.OPENED);
    }

    /** For working out the line that the complaint's page shows of an entry. That is no opening, so nothing is logged. */
    public Opened forHeadline(Actor actor, EntryView listed) {
        Entry entry = entries.get(actor, listed.id());
        return new Opened(listed, parts.readBy(actor.code(), complaints.of(actor, entry), entry));
    }

    /** For a dossier, whose making is logged with all its entries. */
    @Transactional(readOnly = true)
    public Upload attachmentForDossier(Actor actor, EntryView listed) {
        return originalOf(Optional.of(entries.get(actor, listed.id()))
                .filter(entry -> entry.kind() == EntryKind.ATTACHMENT)
                .orElseThrow(Refusal::missing));
    }

    /** For what is made from an entry's parts and leaves as a file. */
    @Transactional
    public Opened export(Actor actor, UUID id, EntryKind kind) {
        return open(
                actor,
                Optional.of(entries.get(actor, id))
                        .filter(entry -> entry.kind() == kind)
                        .orElseThrow(Refusal::missing),
                Action.DOWNLOADED);
    }

    @Transactional
    public Upload download(Actor actor, UUID id) {
        Entry entry = entries.get(actor, id);
        if (entry.fileName() == null) {
            throw Refusal.missing();
        }
        if (!entry.isDownloadableBy(actor.code())) {
            throw Refusal.forbidden("entry.original-not-shared");
        }
        Complaint complaint = complaints.of(actor, entry);
        if (parts.hidesCellsFrom(actor.code(), complaint, entry)) {
            throw Refusal.forbidden("entry.original-not-shared");
        }
        recorder.log(actor, complaint, AuditFact.of(Action.DOWNLOADED, entry.id()));
        return originalOf(entry);
    }

    /** For its owner to put into a correction. The file goes to nobody, so nothing is logged. */
    public Upload ownOriginal(Actor actor, UUID id) {
        return originalOf(Optional.of(entries.get(actor, id))
                .filter(entry ->
                        entry.owner().equals(actor.code()) && entry.parts().containsKey(Entry.ORIGINAL))
                .orElseThrow(Refusal::missing));
    }

    /** Whether its owner lets its other readers download its file. */
    public boolean sharesOriginal(Actor actor, UUID id) {
        return entries.get(actor, id).sharesOriginal();
    }

    /** An attachment, to make a preview of. That is an opening; but a page shows it at each visit, so an hour's are one line in the log. */
    @Transactional
    public Upload forPreview(Actor actor, UUID id) {
        Entry entry = Optional.of(entries.get(actor, id))
                .filter(found -> found.kind() == EntryKind.ATTACHMENT)
                .orElseThrow(Refusal::missing);
        Instant lately = time.now().instant().minus(Duration.ofHours(1));
        if (log.about(id).stream()
                .noneMatch(record -> record.fact().action() == Action.OPENED
                        && record.author().equals(actor.author())
                        && record.at().isAfter(lately))) {
            recorder.log(actor, complaints.of(actor, entry), AuditFact.of(Action.OPENED, id));
        }
        return originalOf(entry);
    }

    private Upload originalOf(Entry entry) {
        Entry.Part original = requireNonNull(entry.parts().get(Entry.ORIGINAL));
        return new Upload(requireNonNull(entry.fileName()), original.size(), () -> files.open(original.fileId()));
    }

    private Opened open(Actor actor, Entry entry, Action action) {
        Complaint complaint = complaints.of(actor, entry);
        // An owner that looks at its own text, as it does to pass it on, has nothing to learn from a line about that.
        if (!entry.parts().isEmpty() || !entry.owner().equals(actor.code())) {
            recorder.log(actor, complaint, AuditFact.of(action, entry.id()));
        }
        return new Opened(views.view(actor, complaint, entry), parts.readBy(actor.code(), complaint, entry));
    }

    /** Oldest first. */
    public List<EntryLogLine> log(Actor actor, UUID id) {
        Entry entry = entries.get(actor, id);
        if (!entry.owner().equals(actor.code())) {
            throw Refusal.forbidden("sharing.not-the-owner");
        }
        Colleagues colleagues = members.colleaguesOf(actor);
        return log.about(entry.id()).stream()
                .map(record -> new EntryLogLine(
                        record.fact().action(),
                        record.author().organisation() == null
                                ? null
                                : organisations.get(record.author().organisation()),
                        record.fact().action() == Action.ADDED || record.fact().action() == Action.EXPORTED
                                ? null
                                : record.fact().detail(),
                        colleagues.nameOf(record.author().account()),
                        record.at()))
                .toList();
    }

    /** Where the harm is, by reference, as far as the actor reads the descriptions. */
    public Map<String, Position> positionsSince(Actor actor, LocalDate day) {
        Map<String, Position> positions = new HashMap<>();
        for (Entries.Located description : entries.locatedSince(actor, day)) {
            // A correction comes after what it corrects, and takes its place even with no position.
            positions.compute(
                    description.reference(),
                    (reference, earlier) -> description.latitude() == null || description.longitude() == null
                            ? null
                            : new Position(description.latitude(), description.longitude()));
        }
        return positions;
    }

    /** Notes that something made of the whole complaint has left as a file, on the complaint and on each entry in it. */
    @Transactional
    public void exported(Actor actor, Reference reference, String what, List<EntryView> included) {
        Complaint complaint = complaints.get(actor, reference);
        recorder.log(actor, complaint, AuditFact.of(Action.EXPORTED, complaint.reference(), what));
        included.forEach(entry -> recorder.log(actor, complaint, AuditFact.of(Action.EXPORTED, entry.id(), what)));
    }
}
