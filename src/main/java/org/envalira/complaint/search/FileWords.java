package org.envalira.complaint.search;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.parsing.SearchWords;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The index of the words in entries' files. As for their texts, each reader has its own copy. */
@Component
@RequiredArgsConstructor
public class FileWords {
    private static final int MOST_WORDS = 20_000;

    private final JdbcClient database;
    private final JdbcTemplate batches;
    private final WordTokens tokens;

    /** The query for complaints in which the {@code :reader} reads a file that has a token between two parameters. */
    public static String complaintsWith(String from, String until) {
        return "select complaint_id from file_word where reader = :reader and token >= " + from + " and token < "
                + until;
    }

    /** For each of some complaints, an entry that the actor reads and whose file has the word. */
    public List<Long> entriesWith(Actor actor, String word, List<Long> complaints) {
        return tokens.of(word)
                .map(token -> database.sql(
                                "select min(entry_serial) from file_word where reader = :reader and token >= :token and token < :after and complaint_id in (:complaints) group by complaint_id")
                        .params(Map.of(
                                "token",
                                token,
                                "after",
                                SearchIndex.after(token),
                                "reader",
                                actor.code(),
                                "complaints",
                                complaints))
                        .query((row, number) -> row.getLong(1))
                        .list())
                .orElse(List.of());
    }

    public Optional<String> tokenOf(String word) {
        return tokens.of(word);
    }

    /** For one reader. The caller holds the complaint's lock. */
    void index(SearchableFiles entry, String reader, String text) {
        forget(entry.entrySerial(), List.of(reader));
        List<String> words =
                SearchWords.everyWayOf(text).stream().limit(MOST_WORDS).toList();
        if (!words.isEmpty()) {
            batches.batchUpdate(
                    "insert into file_word (reader, token, entry_serial, complaint_id) values (?, ?, ?, ?)",
                    tokens.of(words).stream()
                            .map(token -> new Object[] {reader, token, entry.entrySerial(), entry.complaintId()})
                            .toList());
        }
    }

    /** An owner never stops reading its entry, so its copy is always there to copy. */
    void copyOwners(SearchableFiles entry, String reader) {
        if (entry.hasFiles()) {
            database.sql(
                            "insert into file_word (reader, token, entry_serial, complaint_id) select cast(? as varchar(30)), token, entry_serial, complaint_id from file_word where entry_serial = ? and reader = ?")
                    .params(reader, entry.entrySerial(), entry.owner())
                    .update();
        }
    }

    public void forget(long entrySerial, Collection<String> readers) {
        readers.forEach(reader -> database.sql("delete from file_word where entry_serial = ? and reader = ?")
                .params(entrySerial, reader)
                .update());
    }

    public void move(SearchableFiles entry) {
        database.sql("update file_word set complaint_id = ? where entry_serial = ?")
                .params(entry.complaintId(), entry.entrySerial())
                .update();
    }
}
