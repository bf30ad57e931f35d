package org.envalira.complaint.search;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.parsing.SearchWords;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The words of summaries and entries, without case or accents. Each reader has its own copy of an entry's words,
 * so not even the time that a search takes depends on entries that the searcher cannot read. */
@Component
@RequiredArgsConstructor
public class SearchIndex {
    private static final String INSERT =
            "insert into search_word (reader, word, complaint_id, entry_serial) values (?, ?, ?, ?)";
    private static final String DELETE =
            "delete from search_word where reader = ? and word = ? and complaint_id = ? and entry_serial = ?";
    /** Release 0.1 could cut a long word inside a surrogate pair. Left behind, its row would find an entry after a recall. */
    private static final String DELETE_LONGER =
            "delete from search_word where reader = ? and word > ? and word < ? and complaint_id = ? and entry_serial = ?";

    private final JdbcTemplate database;

    /** The queries for complaints whose summary, or an entry of the {@code :reader}, has a word between two parameters. */
    public static List<String> complaintsWith(String from, String until) {
        return Stream.of("''", ":reader")
                .map(reader -> "select complaint_id from search_word where reader = " + reader + " and word >= " + from
                        + " and word < " + until)
                .toList();
    }

    /** The first word that comes after all those with this beginning. The column is sorted by code point. */
    public static String after(String beginning) {
        return beginning + '\uFFFD';
    }

    /** For each of some complaints, an entry that the actor reads and that has a word with this beginning. */
    public List<Long> entriesWith(Actor actor, String beginning, List<Long> complaints) {
        // With "+ 0" H2 cannot start from the complaints, and so reads the word's range of the index.

        return JdbcClient.create(database)
                .sql(
                        "select min(entry_serial) from search_word where reader = :reader and word >= :word and word < :after and entry_serial > 0 and complaint_id + 0 in (:complaints) group by complaint_id")
                .params(Map.of(
                        "word", beginning, "after", after(beginning), "reader", actor.code(), "complaints", complaints))
                .query((row, number) -> row.getLong(1))
                .list();
    }

    /** The actor's open complaints whose summaries have most of these words, best first. */
    public List<Long> openSummariesWith(Actor actor, Set<String> words, int most) {
        String hits = IntStream.range(0, words.size())
                .mapToObj(word -> "select complaint_id from search_word where reader = '' and word = ?")
                .collect(Collectors.joining(" union all "));
        return JdbcClient.create(database)
                .sql(
                        "select h.complaint_id from (" + hits
                                + ") h left join queue_place p on p.complaint_id = h.complaint_id and p.organisation = ? where p.tab in ('NEEDS_US', 'WAITING') group by h.complaint_id order by count(*) desc, h.complaint_id desc limit ?")
                .params(List.copyOf(words))
                .params(actor.code(), most)
                .query((row, number) -> row.getLong(1))
                .list();
    }

    public void index(SearchableText text) {
        write(INSERT, text);
    }

    public void forget(SearchableText text) {
        write(DELETE, text);
    }

    private void write(String statement, SearchableText text) {
        Collection<String> readers = text.readers();
        long complaintId = text.complaintId();
        long entrySerial = text.entrySerial();
        if (readers.isEmpty()) {
            return;
        }
        List<String> words = SearchWords.everyWayOf(text.text());
        database.batchUpdate(
                statement,
                words.stream()
                        .flatMap(word ->
                                readers.stream().map(reader -> new Object[] {reader, word, complaintId, entrySerial}))
                        .toList());
        if (statement.equals(DELETE)) {
            words.stream()
                    .filter(word -> word.length() == SearchWords.LONGEST - 1)
                    .forEach(word -> readers.forEach(reader ->
                            database.update(DELETE_LONGER, reader, word, after(word), complaintId, entrySerial)));
        }
    }
}
