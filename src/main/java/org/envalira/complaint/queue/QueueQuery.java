package org.envalira.complaint.queue;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.envalira.complaint.SearchIndex;
import org.envalira.complaint.step.State;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.input.Ids;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The SQL that picks from an organisation's complaints. Only fixed text is put together; what the user typed is a parameter. */
public final class QueueQuery {
    static final List<String> FILTERS = List.of(
            "q", "tab", "state", "overdue", "band", "from", "operator", "assignee", "notifiedFrom", "notifiedUntil");
    private static final int MOST_WORDS = 12;

    private final StringBuilder where = new StringBuilder();
    private final Map<String, Object> parameters = new HashMap<>();
    private final List<String> words;
    private String hits = "";

    /** Reads the filters, and refuses wrong ones. */
    public QueueQuery(Actor actor, Form filters, Organisations organisations, LocalDate today) {
        parameters.put("reader", actor.code());
        // Naming a competitor must find nothing, whether or not it is a party.
        List<Organisation> knowable = organisations.all().stream()
                .filter(other -> actor.member() == null || !actor.member().competesWith(other))
                .toList();
        State state = filters.optionalChoice("state", State.class);
        and("c.state = ?", state == null ? null : state.name());
        and(
                (filters.flag("overdue") ? "" : "not ") + "(p.tab <> 'ENDED' and p.sort_day < ?)",
                filters.value("overdue").isEmpty() ? null : today);
        and("c.band = ?", filters.line("band").isEmpty() ? null : filters.line("band"));
        and(
                "c.reference like ?",
                filters.value("from").isEmpty()
                        ? null
                        : filters.oneOf(
                                        "from",
                                        organisations.all().stream()
                                                .map(Organisation::country)
                                                .distinct()
                                                .toList())
                                + "-%");
        and(
                "exists (select 1 from party o where o.complaint_id = p.complaint_id and o.organisation = ?)",
                filters.oneOf(
                        "operator", knowable.stream().map(Organisation::code).toList()));
        and(
                "exists (select 1 from party o where o.complaint_id = p.complaint_id and o.organisation = :reader and o.assignee = ?)",
                filters.parsed("assignee", Ids::parse, Phrase.of("complaint.no-such-assignee")));
        and("c.notified_on >= ?", filters.date("notifiedFrom"));
        and("c.notified_on <= ?", filters.date("notifiedUntil"));
        words = SearchIndex.words(filters.line("q"));
        if (words.size() > MOST_WORDS) {
            filters.fault("q", "queue.too-many-words", MOST_WORDS);
        }
        filters.check();
        words.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .forEach(word -> requireWord(word, knowable));
    }

    public List<String> words() {
        return words;
    }

    public boolean isWholeQueue() {
        return where.isEmpty() && hits.isEmpty();
    }

    private void and(String condition, @Nullable Object value) {
        if (value != null) {
            where.append(" and ").append(condition.replace("?", parameter(value)));
        }
    }

    private String parameter(Object value) {
        String name = "value" + parameters.size();
        parameters.put(name, value);
        return ":" + name;
    }

    /** The search starts from the complaints that have the longest word, which is likely the rarest. */
    private void requireWord(String word, List<Organisation> knowable) {
        List<String> parties = knowable.stream()
                .filter(party -> SearchIndex.words(party.toString()).stream().anyMatch(name -> name.startsWith(word)))
                .map(Organisation::code)
                .toList();
        String having = SearchIndex.complaintsWith(parameter(word), parameter(SearchIndex.after(word)))
                + (parties.isEmpty()
                        ? ""
                        : " union select complaint_id from party where organisation in (" + parameter(parties) + ")");
        if (hits.isEmpty()) {
            hits = having;
        } else {
            where.append(" and p.complaint_id in (").append(having).append(")");
        }
    }

    /** In no order. */
    public List<QueueRow> rows(JdbcClient database) {
        return database.sql("select " + QueueRow.COLUMNS + from())
                .params(parameters)
                .query(QueueRow::from)
                .list();
    }

    /** The outer join keeps H2 from starting with the whole queue. */
    private String from() {
        return (hits.isEmpty()
                        ? " from queue_place p"
                        : " from (" + hits
                                + ") h left join queue_place p on p.complaint_id = h.complaint_id and p.organisation = :reader")
                + (where.indexOf("c.") >= 0 ? " left join complaint c on c.id = p.complaint_id" : "")
                + " where p.organisation = :reader" + where;
    }
}
