package org.envalira.complaint;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditLog;
import org.envalira.audit.LogRecord;
import org.envalira.files.SealedFiles;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Compares every complaint, entry and file with what the log vouches for. It names them by reference and id, and quotes nothing. */
@Service
@RequiredArgsConstructor
public class ComplaintVerifier {

    private final EntityManager entities;
    private final Entries entries;
    private final AuditLog log;
    private final SealedFiles files;
    private final JdbcClient database;

    /** Gives the number of complaints. */
    @Transactional(propagation = Propagation.MANDATORY, readOnly = true)
    public int verify(Consumer<String> fault) {
        database.sql(
                        "select subject from log_record where action = 'CHAIN_STARTED' and subject not like 'organisation %' and subject not in (select reference from complaint)")
                .query(String.class)
                .list()
                .forEach(reference -> fault.accept(reference + ": the complaint was removed."));
        List<Map<String, Object>> all = database.sql("select id, reference from complaint order by id")
                .query()
                .listOfRows();
        for (Map<String, Object> row : all) {
            Consumer<String> own = what -> fault.accept(row.get("reference") + ": " + what);
            try {
                Complaint complaint = entities.find(Complaint.class, row.get("id"));
                List<LogRecord> records = log.chain(complaint.reference());
                verifyHistory(complaint, checksums(records, Action.STEP), own);
                verifyEntries(complaint, records, own);
            } catch (IllegalArgumentException | PersistenceException senseless) {
                own.accept("it holds a value that Envalira never writes.");
            }
            entities.clear();
        }
        return all.size();
    }

    private static List<String> checksums(List<LogRecord> records, Action action) {
        return records.stream()
                .map(LogRecord::fact)
                .filter(deed -> deed.action() == action)
                .map(deed -> String.valueOf(deed.checksum()))
                .toList();
    }

    private static void verifyHistory(Complaint complaint, List<String> logged, Consumer<String> fault) {
        for (int line = 0; line < Math.max(logged.size(), complaint.history().size()); line++) {
            HistoryLine event =
                    line < complaint.history().size() ? complaint.history().get(line) : null;
            if (event == null || line >= logged.size() || !logged.get(line).startsWith(event.checksum())) {
                fault.accept("line " + (line + 1) + " of its history "
                        + (event == null ? "was removed." : "is not what was logged."));
            }
        }
        if (logged.isEmpty() || !logged.get(logged.size() - 1).endsWith(ComplaintChecksum.of(complaint))) {
            fault.accept("its summary, state, dates or parties were changed.");
        }
    }

    private void verifyEntries(Complaint complaint, List<LogRecord> records, Consumer<String> fault) {
        Map<String, String> added = new LinkedHashMap<>();
        records.stream()
                .map(LogRecord::fact)
                .filter(deed -> deed.action() == Action.ADDED)
                .forEach(deed -> added.put(deed.subject(), String.valueOf(deed.checksum())));
        entries.forAllAddedTo(complaint, entry -> {
            if (!entry.checksum().equals(added.remove(entry.id().toString()))) {
                fault.accept("entry " + entry.id() + " is not what was logged.");
            }
            entry.parts().forEach((name, part) -> {
                if (!files.isIntact(part.fileId(), part.sha256())) {
                    fault.accept("the file \"" + name + "\" of entry " + entry.id() + " was changed or removed.");
                }
            });
            unlogged(entry)
                    .forEach(reader ->
                            fault.accept("entry " + entry.id() + " was never passed to its reader " + reader + "."));
        });
        added.keySet().stream()
                .filter(id ->
                        log.about(id).stream().noneMatch(record -> record.fact().action() == Action.ERASED))
                .forEach(id -> fault.accept("entry " + id + " was removed."));
    }

    private List<String> unlogged(Entry entry) {
        Set<String> passed = new HashSet<>(Set.of(entry.owner()));
        for (LogRecord record : log.about(entry.id())) {
            if (record.fact().action() == Action.PASSED) {
                passed.add(record.fact().detail());
            } else if (record.fact().action() == Action.RECALLED) {
                passed.remove(record.fact().detail());
            }
        }
        return entry.readers().keySet().stream()
                .filter(reader -> !passed.contains(reader))
                .sorted()
                .toList();
    }
}
