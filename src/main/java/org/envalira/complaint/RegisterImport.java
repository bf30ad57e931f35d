package org.envalira.complaint;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.register.EarlierImport;
import org.envalira.complaint.register.OldComplaint;
import org.envalira.complaint.register.RegisterFile;
import org.envalira.complaint.register.RegisterRows;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.EntryKind;
import org.envalira.database.Installation;
import org.envalira.database.LateTransaction;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.directory.RememberedColumns;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Unread;
import org.envalira.table.list.ListRow;
import org.envalira.table.list.ListUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Brings an administration's old register along: all or nothing, without notices, and each row once. */
@Service
@RequiredArgsConstructor
public class RegisterImport {
    private static final int FAULTS_NAMED = 100;

    /** What a row would become. It is known if an earlier import made it. */
    public record ImportedRow(
            int line,
            String title,
            @Nullable State state,
            @Nullable LocalDate notifiedOn,
            boolean known,
            List<Refusal.Fault> faults) {

        static ImportedRow faulty(RegisterRows.Parsed row, List<Refusal.Fault> faults) {
            return new ImportedRow(row.line(), row.title(), null, null, false, faults);
        }

        static ImportedRow faulty(RegisterRows.Parsed row, Phrase aboutItsNumber) {
            return faulty(row, List.of(new Refusal.Fault("oldReference", aboutItsNumber)));
        }
    }

    /** A dry run, or what was done. */
    public record Outline(
            List<String> header,
            Map<String, Integer> columns,
            List<ImportedRow> lines,
            long added,
            long known,
            long faulty,
            Unread unread,
            @JsonIgnore ColumnChoices.Understanding understanding) {}

    private final RegisterRows rows;
    private final RememberedColumns remembered;
    private final Complaints complaints;
    private final EntryWriter writer;
    private final ComplaintRecorder recorder;

    private final Organisations organisations;
    private final Versions versions;
    private final Installation installation;
    private final EntityManager entities;
    private final Moment.Source time;
    private final LateTransaction transaction;

    public void requireImporter(Actor actor) {
        actor.requireAdministration();
        actor.requireManager();
    }

    public Outline preview(Actor actor, Input<ListUpload> input) {
        requireImporter(actor);
        return read(actor, file(actor, input.valid()), new ArrayList<>());
    }

    public Outline save(Actor actor, Input<ListUpload> input) {
        requireImporter(actor);
        RegisterFile file = file(actor, input.valid());
        return transaction.write(() -> save(actor, file));
    }

    private RegisterFile file(Actor actor, ListUpload sent) {
        return remembered.reading(
                actor.organisation(), RegisterFile.KIND, sent, choices -> RegisterFile.read(sent.file(), choices));
    }

    private Outline save(Actor actor, RegisterFile file) {
        installation.lock();
        List<OldComplaint> fresh = new ArrayList<>();
        Outline outline = read(actor, file, fresh);
        if (outline.faulty() > 0) {
            throw Refusal.invalid(outline.lines().stream()
                    .flatMap(line -> line.faults().stream().map(fault -> fault.atLine(line.line())))
                    .limit(FAULTS_NAMED)
                    .toList());
        }
        fresh.forEach(old -> add(actor, old));
        return outline;
    }

    private Outline read(Actor actor, RegisterFile file, List<OldComplaint> fresh) {
        Map<String, EarlierImport> earlier = entities
                .createQuery(
                        "select importKey, complainant, deadline.notifiedOn, subject from Complaint where importKey is not null",
                        EarlierImport.class)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(EarlierImport::key, made -> made));
        Map<String, Integer> seen = new HashMap<>();
        List<ImportedRow> lines = new ArrayList<>();
        for (ListRow row : file.rows()) {
            RegisterRows.Parsed parsed = rows.read(row, actor.organisation());
            OldComplaint old = parsed.complaint();
            if (old == null) {
                lines.add(ImportedRow.faulty(parsed, parsed.faults()));
                continue;
            }
            Integer firstLine = seen.putIfAbsent(old.key(), row.line());
            EarlierImport before = EarlierImport.withKeyOf(old, earlier).orElse(null);
            if (firstLine != null) {
                lines.add(ImportedRow.faulty(parsed, Phrase.of("register.twice", String.valueOf(firstLine))));
            } else if (before != null && !before.isSameComplaintAs(old)) {
                lines.add(ImportedRow.faulty(
                        parsed, Phrase.of("register.number-taken", old.number(), before.notifiedOn())));
            } else {
                lines.add(new ImportedRow(
                        row.line(), parsed.title(), old.state(), old.notifiedOn(), before != null, List.of()));
                if (before == null) {
                    fresh.add(old);
                }
            }
        }
        return new Outline(
                file.columns().names(),
                file.columns().columns(),
                lines,
                fresh.size(),
                lines.stream().filter(ImportedRow::known).count(),
                lines.stream().filter(line -> !line.faults().isEmpty()).count(),
                file.unread(),
                file.columns());
    }

    /** The row's text was written for nobody else, so only the importer reads it. */
    private void add(Actor actor, OldComplaint old) {
        Moment now = time.now();
        String country = old.complainant().country();
        Complaint complaint = new Complaint(
                complaints.newReference(country, old.notifiedOn().getYear()),
                old.subject(),
                old.complainant().code(),
                organisations.administrationOf(country).code(),
                Deadline.from(
                        old.notifiedOn(), versions.nearest(old.notifiedOn()).procedure()),
                now.today(),
                now);
        complaint.resume(old, organisations.administrationFacing(country).code(), now);
        complaints.add(complaint);
        recorder.record(actor, complaint, new Change.Opened());
        Entry row = new Entry(complaint, EntryKind.NOTE, actor.code(), actor, old.text(), now.instant());
        writer.store(actor, complaint, row);
        recorder.record(actor, complaint, complaint.noteImport(row, actor, now));
        entities.flush();
        entities.clear();
    }
}
