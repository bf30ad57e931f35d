package org.envalira.complaint;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Band;
import org.envalira.complaint.register.KnownComplaint;
import org.envalira.complaint.register.OldComplaint;
import org.envalira.complaint.register.RegisterFile;
import org.envalira.complaint.register.RegisterPlan;
import org.envalira.complaint.register.RegisterRows;
import org.envalira.complaint.register.RowParties;
import org.envalira.complaint.register.UnknownWord;
import org.envalira.complaint.request.ImportChoice;
import org.envalira.complaint.request.RegisterUpload;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.FromRegister;
import org.envalira.database.Installation;
import org.envalira.database.LateTransaction;
import org.envalira.directory.Actor;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.RememberedColumns;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.radio.Technology;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Unread;
import org.envalira.table.list.ListUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Brings an administration's old register along: all or nothing unless it says otherwise, without notices, and each row once. */
@Service
@RequiredArgsConstructor
public class RegisterImport {
    private static final int FAULTS_NAMED = 100;

    /**
     * What a row would become.
     *
     * @param state of the complaint afterwards, which is not the row's where that changes nothing
     * @param known whether its complaint is here already
     * @param reference of that complaint
     * @param operators that it names or accuses
     * @param country across its border
     */
    public record ImportedRow(
            int line,
            String title,
            @Nullable State state,
            @Nullable LocalDate notifiedOn,
            boolean known,
            List<Refusal.Fault> faults,
            RegisterPlan.Effect effect,
            @Nullable String reference,
            List<Technology> technologies,
            List<String> bands,
            List<Organisation> operators,
            @Nullable String country,
            List<Phrase> remarks) {

        /** Its technologies and bands, to be said in a row. */
        public List<Object> networks() {
            return Stream.<Object>concat(technologies.stream(), bands.stream().map(Band::name))
                    .toList();
        }
    }

    /** An earlier import. Rows that were read again later stay with the import that first brought them. */
    public record PastImport(String id, Instant at, int rows) {}

    /**
     * What undoing an import did.
     *
     * @param kept the complaints that have been worked on, or that the other administration imported too
     */
    public record UndoneImport(int removed, List<String> kept) {}

    /** A dry run, or what was done. Rows that are joined, updated or left count as known too. */
    public record Outline(
            List<String> header,
            Map<String, Integer> columns,
            List<ImportedRow> lines,
            long added,
            long known,
            long joined,
            long updated,
            long faulty,
            Unread unread,
            List<UnknownWord> unknownWords,
            List<RowParties.Lacking> lacking,
            @JsonIgnore ColumnChoices.Understanding understanding) {}

    private final RegisterRows rows;
    private final RememberedColumns remembered;
    private final ImportedRows importedRows;
    private final RegisterWriter writer;
    private final Organisations organisations;
    private final Borders borders;
    private final Installation installation;
    private final Moment.Source time;
    private final LateTransaction transaction;

    public void requireImporter(Actor actor) {
        actor.requireAdministration();
        actor.requireManager();
    }

    public Outline preview(Actor actor, Input<RegisterUpload> input) {
        requireImporter(actor);
        RegisterUpload sent = input.valid();
        RegisterFile file = file(actor, sent.list());
        return outline(actor, file, sent, plan(actor, file, sent));
    }

    public Outline save(Actor actor, Input<RegisterUpload> input) {
        requireImporter(actor);
        RegisterUpload sent = input.valid();
        RegisterFile file = file(actor, sent.list());
        return transaction.write(() -> save(actor, file, sent));
    }

    public RowParties partiesOf(Actor importer) {
        return new RowParties(
                importer.organisation(), organisations.operatorsBeside(importer.organisation()), borders.of(importer));
    }

    private RegisterFile file(Actor actor, ListUpload sent) {
        return remembered.reading(
                actor.organisation(),
                RegisterFile.KIND,
                sent,
                choices -> RegisterFile.read(sent.file(), partiesOf(actor)::isOperator, choices));
    }

    private Outline save(Actor actor, RegisterFile file, RegisterUpload sent) {
        installation.lock();
        List<RegisterPlan.Planned> plan = plan(actor, file, sent);
        Outline outline = outline(actor, file, sent, plan);
        if (outline.faulty() > 0 && !sent.skipFaulty()) {
            throw Refusal.invalid(outline.lines().stream()
                    .flatMap(line -> line.faults().stream().map(fault -> fault.atLine(line.line())))
                    .limit(FAULTS_NAMED)
                    .toList());
        }
        Moment now = time.now();
        Moment named = new Moment(now.instant().truncatedTo(ChronoUnit.MILLIS), now.today(), now.procedure());
        plan.stream()
                .filter(row -> row.effect() != RegisterPlan.Effect.FAULTY)
                .forEach(row -> writer.write(actor, row, named));
        return outline;
    }

    /** The latest first. */
    public List<PastImport> past(Actor actor) {
        requireImporter(actor);
        return importedRows.imports(actor).entrySet().stream()
                .map(past ->
                        new PastImport(String.valueOf(past.getKey().toEpochMilli()), past.getKey(), past.getValue()))
                .toList();
    }

    /** Its complaints leave every list and figure. The log still tells of them, so they can be opened by their reference. */
    @Transactional
    public UndoneImport undo(Actor actor, Input<ImportChoice> input) {
        requireImporter(actor);
        installation.lock();
        List<KnownComplaint> made = importedRows.of(actor, chosen(actor, input).at());
        Moment now = time.now();
        List<String> kept = new ArrayList<>();
        for (KnownComplaint complaint : made) {
            if (!writer.undo(actor, complaint, now)) {
                kept.add(complaint.reference());
            }
        }
        return new UndoneImport(made.size() - kept.size(), kept);
    }

    public PastImport chosen(Actor actor, Input<ImportChoice> input) {
        List<PastImport> all = past(actor);
        return input.valid((choice, faults) -> Optional.ofNullable(faults.lookUp(
                        "id",
                        choice.id(),
                        id -> all.stream().filter(past -> past.id().equals(id)).findFirst(),
                        Phrase.of("register.no-such-import"))))
                .orElseThrow();
    }

    private List<RegisterPlan.Planned> plan(Actor actor, RegisterFile file, RegisterUpload sent) {
        RowParties parties = partiesOf(actor);
        List<RegisterRows.Parsed> parsed = file.rows().stream()
                .map(row -> rows.read(row, parties, sent.list().columns()))
                .toList();
        NavigableSet<LocalDate> days = parsed.stream()
                .flatMap(row -> Stream.ofNullable(row.complaint()))
                .map(OldComplaint::notifiedOn)
                .collect(Collectors.toCollection(TreeSet::new));
        return RegisterPlan.of(
                parsed,
                days.isEmpty()
                        ? List.of()
                        : importedRows.knownTo(
                                actor,
                                days.first().minusDays(KnownComplaint.DAYS_APART),
                                days.last().plusDays(KnownComplaint.DAYS_APART)));
    }

    private Outline outline(Actor actor, RegisterFile file, RegisterUpload sent, List<RegisterPlan.Planned> plan) {
        RowParties parties = partiesOf(actor);
        Map<RegisterPlan.Effect, Long> counts =
                plan.stream().collect(Collectors.groupingBy(RegisterPlan.Planned::effect, Collectors.counting()));
        return new Outline(
                file.columns().names(),
                file.columns().columns(),
                plan.stream().map(this::line).toList(),
                counts.getOrDefault(RegisterPlan.Effect.ADD, 0L),
                plan.stream().filter(row -> row.known() != null).count(),
                counts.getOrDefault(RegisterPlan.Effect.JOIN, 0L),
                counts.getOrDefault(RegisterPlan.Effect.UPDATE, 0L),
                counts.getOrDefault(RegisterPlan.Effect.FAULTY, 0L),
                file.unread(),
                rows.unknownWords(file.rows(), parties),
                parties.lackingIn(file.rows(), sent.list().columns()),
                file.columns());
    }

    private ImportedRow line(RegisterPlan.Planned planned) {
        RegisterRows.Parsed row = planned.row();
        OldComplaint old = row.complaint();
        if (old == null || planned.effect() == RegisterPlan.Effect.FAULTY) {
            return new ImportedRow(
                    row.line(),
                    row.title(),
                    null,
                    null,
                    false,
                    planned.faults(),
                    planned.effect(),
                    null,
                    List.of(),
                    List.of(),
                    List.of(),
                    null,
                    List.of());
        }
        KnownComplaint known = planned.known();
        KnownComplaint stays = planned.effect() == RegisterPlan.Effect.UPDATE ? null : known;
        FromRegister more = FromRegister.of(old.facts(), organisations::get, true);
        return new ImportedRow(
                row.line(),
                row.title(),
                stays == null ? old.state() : stays.state(),
                stays == null ? old.notifiedOn() : stays.notifiedOn(),
                known != null,
                List.of(),
                planned.effect(),
                known == null ? null : known.reference(),
                Stream.concat(Stream.of(old.subject().technology()), more.otherTechnologies().stream())
                        .toList(),
                Stream.concat(Stream.ofNullable(old.subject().band()), more.otherBands().stream())
                        .toList(),
                Stream.concat(Stream.ofNullable(old.operator()), more.accused().stream())
                        .toList(),
                old.border().country(),
                planned.remarks());
    }
}
