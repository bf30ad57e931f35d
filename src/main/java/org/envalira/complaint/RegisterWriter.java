package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.register.KnownComplaint;
import org.envalira.complaint.register.OldComplaint;
import org.envalira.complaint.register.RegisterFacts;
import org.envalira.complaint.register.RegisterPlan;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Carries out what a row of an old register does. Nobody is sent a notice. The caller holds the installation's lock. */
@Component
@RequiredArgsConstructor
class RegisterWriter {

    private final ImportedRows importedRows;
    private final Complaints complaints;
    private final Entries entries;
    private final EntryWriter writer;
    private final ComplaintRecorder recorder;
    private final Organisations organisations;
    private final Borders borders;
    private final EntityManager entities;

    /** All rows of one import have the same moment, which names it. */
    void write(Actor actor, RegisterPlan.Planned row, Moment now) {
        OldComplaint old = requireNonNull(row.row().complaint());
        switch (row.effect()) {
            case ADD -> add(actor, old, now);
            case JOIN -> join(actor, locked(actor, requireNonNull(row.known())), old, now);
            case UPDATE -> update(actor, requireNonNull(row.known()), old, now);
            default -> {}
        }
        entities.flush();
        entities.clear();
    }

    private void add(Actor actor, OldComplaint old, Moment now) {
        String country = old.complainant().country();
        Complaint complaint = new Complaint(
                complaints.newReference(country, old.notifiedOn().getYear()),
                old.subject(),
                originOf(actor, old),
                deadlineOf(old),
                now.today(),
                now);
        resume(complaint, old, now);
        complaints.add(complaint);
        recorder.record(actor, complaint, new Change.Opened());
        Entry note = note(actor, complaint, old, null, now);
        noteState(
                actor,
                complaint,
                HistoryLine.of(HistoryLineView.Aside.IMPORT, actor, now).withText(note.id()));
        importedRows.add(actor, old.key(), complaint, note, now.instant());
        refer(actor, complaint, old);
    }

    private Origin originOf(Actor importer, OldComplaint old) {
        return old.complainant().country().equals(importer.organisation().country())
                ? Origin.of(old.complainant(), old.border(), organisations)
                : new Origin(
                        old.complainant().code(),
                        old.border().administration().code(),
                        importer.code(),
                        old.border().further());
    }

    private void join(Actor actor, Complaint twin, OldComplaint old, Moment now) {
        twin.learnAccused(old.facts().orAccusedOf(new RegisterFacts(String.join(" ", old.named()), "", "", false)));
        importedRows.add(actor, old.key(), twin, note(actor, twin, old, null, now), now.instant());
        refer(actor, twin, old);
    }

    private void refer(Actor actor, Complaint complaint, OldComplaint old) {
        if (!old.number().isEmpty() && complaint.party(actor.code()).ownReference() == null) {
            recorder.record(actor, complaint, complaint.refer(actor.code(), Texts.start(old.number(), Form.LINE)));
        }
    }

    private void update(Actor actor, KnownComplaint known, OldComplaint row, Moment now) {
        Complaint complaint = locked(actor, known);
        if (!isUntouched(complaint)) {
            throw Refusal.conflict("refusal.collision");
        }
        HistoryLine line = HistoryLine.of(HistoryLineView.Aside.UPDATE_IMPORT, actor, now);
        recorder.record(actor, complaint, complaint.amend(row.subject(), line));
        if (!known.notifiedOn().equals(row.notifiedOn())) {
            recorder.record(
                    actor,
                    complaint,
                    complaint.note(line.changing("notifiedOn", known.notifiedOn(), row.notifiedOn())));
        }
        if (known.endedOn() != null && row.endedOn() != null && !known.endedOn().equals(row.endedOn())) {
            recorder.record(actor, complaint, complaint.note(line.changing("endedOn", known.endedOn(), row.endedOn())));
        }
        complaint.on(Side.NAMED).stream()
                .filter(operator -> !row.named().contains(operator))
                .forEach(operator -> writer.release(actor, complaint, operator));
        resume(complaint, RegisterPlan.updated(known, row), now);
        if (known.isRewrittenIn(row)) {
            Entry earlier = importedRows
                    .noteOf(actor, complaint)
                    .flatMap(id -> entries.find(actor, id))
                    .orElse(null);
            Entry note = note(actor, complaint, row, earlier, now);
            importedRows.replaceNote(actor, complaint, note);
            line = line.withText(note.id());
        }
        noteState(actor, complaint, line);
    }

    /** A complaint that was worked on, or that the other administration imported too, only loses its row. Says whether it went. */
    boolean undo(Actor actor, KnownComplaint known, Moment now) {
        Complaint complaint = locked(actor, known);
        Set<UUID> rows = Stream.concat(
                        importedRows.noteOf(actor, complaint).stream(),
                        complaint.history().stream().flatMap(line -> Stream.ofNullable(line.entryId())))
                .collect(Collectors.toSet());
        boolean goes = isUntouched(complaint)
                && !known.shared()
                && entries.of(actor, complaint).stream().map(Entry::id).allMatch(rows::contains);
        importedRows.remove(actor, complaint);
        if (goes) {
            complaint.undoImport(now);
            recorder.record(
                    actor, complaint, complaint.note(HistoryLine.of(HistoryLineView.Aside.UNDO_IMPORT, actor, now)));
        }
        entities.flush();
        entities.clear();
        return goes;
    }

    private static boolean isUntouched(Complaint complaint) {
        return complaint.history().stream()
                .allMatch(line -> HistoryLineView.Aside.ofImports().contains(line.step()));
    }

    private Complaint locked(Actor actor, KnownComplaint known) {
        return complaints.getForChange(actor, Reference.of(known.reference()));
    }

    private Deadline deadlineOf(OldComplaint old) {
        return Deadline.from(old.notifiedOn(), borders.procedureOn(old.border(), old.notifiedOn()));
    }

    private void resume(Complaint complaint, OldComplaint old, Moment now) {
        complaint.resume(old, deadlineOf(old), now);
    }

    private void noteState(Actor actor, Complaint complaint, HistoryLine line) {
        recorder.record(
                actor,
                complaint,
                complaint.note(line.changing("state", null, complaint.state().code())));
    }

    /** The row's text was written for nobody else, so only the importer reads it. */
    private Entry note(Actor actor, Complaint complaint, OldComplaint old, @Nullable Entry earlier, Moment now) {
        Entry note = new Entry(complaint, EntryKind.NOTE, actor.code(), actor, old.text(), now.instant())
                .correcting(earlier);
        writer.store(actor, complaint, note);
        return note;
    }
}
