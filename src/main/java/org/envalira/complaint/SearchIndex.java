package org.envalira.complaint;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.complaint.view.Subject;
import org.envalira.complaint.view.Victim;
import org.envalira.directory.Actor;
import org.envalira.language.Folding;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The words of summaries and entries, without case or accents. An entry's words count only for its readers. */
@Component
class SearchIndex {
    private static final String INSERT = "insert into search_word (word, complaint_id, entry_serial) values (?, ?, ?)";
    private static final String DELETE =
            "delete from search_word where word = ? and complaint_id = ? and entry_serial = ?";
    private static final int LONGEST_WORD = 40;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    private final org.springframework.jdbc.core.JdbcTemplate database;

    SearchIndex(org.springframework.jdbc.core.JdbcTemplate database) {
        this.database = database;
    }

    /** The Catalan l·l is one word's, and is also typed without its dot. */
    static List<String> words(String text) {
        String folded = Folding.fold(text).replace("·", "").replace("œ", "oe").replace("æ", "ae");
        return WORD.matcher(folded)
                .results()
                .map(word -> word.group().substring(0, Math.min(word.group().length(), LONGEST_WORD)))
                .distinct()
                .toList();
    }

    /** The condition on a word {@code w}: it lies between two parameters, and the reader may know of it. */
    static String readable(String from, String until) {
        return "w.word >= " + from + " and w.word < " + until
                + " and (w.entry_serial = 0 or exists (select 1 from reader r where r.entry_serial = w.entry_serial and r.organisation = :reader))";
    }

    /** The first word that comes after all those with this beginning. The column is sorted by code point. */
    static String after(String beginning) {
        return beginning + '\uFFFD';
    }

    /** For each of some complaints, an entry that the actor reads and that has a word with this beginning. */
    List<Long> entriesWith(Actor actor, String beginning, List<Long> complaints) {
        return JdbcClient.create(database)
                .sql("select min(w.entry_serial) from search_word w where " + readable(":word", ":after")
                        + " and w.entry_serial > 0 and w.complaint_id + 0 in (:complaints) group by w.complaint_id")
                .params(Map.of(
                        "word", beginning, "after", after(beginning), "reader", actor.code(), "complaints", complaints))
                .query((row, number) -> row.getLong(1))
                .list();
    }

    void indexSummary(Complaint complaint) {
        write(INSERT, complaint.id, 0, textsOf(complaint));
    }

    /** Before the summary changes. */
    void forgetSummary(Complaint complaint) {
        write(DELETE, complaint.id, 0, textsOf(complaint));
    }

    void index(Entry entry) {
        write(INSERT, entry.complaintId, entry.serial, textsOf(entry));
    }

    void forget(Entry entry) {
        write(DELETE, entry.complaintId, entry.serial, textsOf(entry));
    }

    private static Stream<@Nullable Object> textsOf(Complaint complaint) {
        Subject subject = complaint.subject;
        return Stream.<@Nullable Object>of(
                complaint.reference,
                subject.title(),
                subject.place(),
                subject.harm().code(),
                subject.technology().code(),
                subject.band());
    }

    private static Stream<@Nullable Object> textsOf(Entry entry) {
        Victim victim = entry.victim;
        return victim == null
                ? Stream.<@Nullable Object>of(entry.text, entry.fileName)
                : Stream.<@Nullable Object>of(entry.text, victim.channel(), victim.code(), victim.effect());
    }

    private void write(String statement, long complaintId, long entrySerial, Stream<@Nullable Object> texts) {
        String text = texts.filter(Objects::nonNull).map(String::valueOf).collect(Collectors.joining(" "));
        database.batchUpdate(
                statement,
                words(text).stream()
                        .map(word -> new Object[] {word, complaintId, entrySerial})
                        .toList());
    }
}
