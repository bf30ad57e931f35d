package org.envalira.complaint;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.register.KnownComplaint;
import org.envalira.complaint.register.RegisterFacts;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.Harm;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.directory.Actor;
import org.envalira.radio.Technology;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Which row of whose old register is which complaint. Each query asks for the importer among the parties. */
@Component
@RequiredArgsConstructor
class ImportedRows {

    private static final String KNOWN = """
            select c.*, r.import_key, n.text as row_text,
                exists (select 1 from party o where o.complaint_id = c.id and o.side = 'NEIGHBOUR') as forwarded,
                (select max(o.organisation) from party o where o.complaint_id = c.id and o.side = 'NAMED') as named,
                not exists (select 1 from event e where e.complaint_id = c.id and e.step not in (:imports)) as untouched,
                exists (select 1 from imported_row o where o.complaint_id = c.id and o.importer <> :importer) as shared,
                exists (select 1 from event e where e.complaint_id = c.id and e.position = 0 and e.organisation = :importer) as ours
            from party p join complaint c on c.id = p.complaint_id
                left join imported_row r on r.complaint_id = c.id and r.importer = :importer
                left join entry n on n.id = r.entry_id
            where p.organisation = :importer and not coalesce(c.import_undone, false) and\s""";

    private final JdbcClient database;

    /** Those that the importer has a row for, and any other that was notified between two days. */
    List<KnownComplaint> knownTo(Actor importer, LocalDate from, LocalDate until) {
        return known(
                importer,
                "(r.import_key is not null or c.notified_on between :from and :until)",
                Map.of("from", from, "until", until));
    }

    List<KnownComplaint> of(Actor importer, Instant importedAt) {
        return known(importer, "r.imported_at = :at", Map.of("at", importedAt.atOffset(ZoneOffset.UTC)));
    }

    private List<KnownComplaint> known(Actor importer, String condition, Map<String, Object> parameters) {
        return database.sql(KNOWN + condition + " order by c.id")
                .param("importer", importer.code())
                .param("imports", HistoryLineView.Aside.ofImports())
                .params(parameters)
                .query((row, number) -> known(row))
                .list();
    }

    private static KnownComplaint known(ResultSet row) throws SQLException {
        String outcome = row.getString("outcome");
        String accused = row.getString("accused");
        return new KnownComplaint(
                row.getLong("id"),
                row.getString("reference"),
                row.getString("complainant"),
                row.getString("border"),
                new ComplaintDetails(
                        row.getString("title"),
                        Harm.valueOf(row.getString("harm")),
                        Technology.valueOf(row.getString("technology")),
                        row.getString("band"),
                        row.getString("place")),
                row.getObject("notified_on", LocalDate.class),
                State.valueOf(row.getString("state")),
                row.getObject("ended_on", LocalDate.class),
                outcome == null ? null : Outcome.valueOf(outcome),
                row.getBoolean("forwarded"),
                Stream.ofNullable(row.getString("named")).toList(),
                accused == null
                        ? null
                        : new RegisterFacts(
                                accused, row.getString("other_technologies"), row.getString("other_bands"), false),
                row.getString("import_key"),
                row.getString("row_text"),
                row.getBoolean("untouched"),
                row.getBoolean("shared"),
                row.getBoolean("ours"));
    }

    /** How many rows each import has, the latest first. */
    Map<Instant, Integer> imports(Actor importer) {
        Map<Instant, Integer> imports = new LinkedHashMap<>();
        database.sql(
                        "select imported_at, count(*) from imported_row where importer = ? group by imported_at order by imported_at desc")
                .param(importer.code())
                .query((RowCallbackHandler) row ->
                        imports.put(row.getObject(1, OffsetDateTime.class).toInstant(), row.getInt(2)));
        return imports;
    }

    void add(Actor importer, String key, Complaint complaint, Entry note, Instant importedAt) {
        database.sql(
                        "insert into imported_row (import_key, complaint_id, importer, imported_at, entry_id) values (?, ?, ?, ?, ?)")
                .params(key, complaint.id(), importer.code(), importedAt.atOffset(ZoneOffset.UTC), note.id())
                .update();
    }

    /** The id of the note that holds the row. */
    Optional<UUID> noteOf(Actor importer, Complaint complaint) {
        return database.sql(
                        "select entry_id from imported_row where complaint_id = ? and importer = ? and entry_id is not null")
                .params(complaint.id(), importer.code())
                .query(UUID.class)
                .optional();
    }

    void replaceNote(Actor importer, Complaint complaint, Entry note) {
        database.sql("update imported_row set entry_id = ? where complaint_id = ? and importer = ?")
                .params(note.id(), complaint.id(), importer.code())
                .update();
    }

    void remove(Actor importer, Complaint complaint) {
        database.sql("delete from imported_row where complaint_id = ? and importer = ?")
                .params(complaint.id(), importer.code())
                .update();
    }
}
