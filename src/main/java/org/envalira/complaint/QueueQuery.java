package org.envalira.complaint;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.envalira.complaint.step.State;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.input.Ids;
import org.envalira.input.Paging;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The SQL that picks an organisation's complaints. Only fixed text is put together; what the user typed is a parameter. */
final class QueueQuery {
    private static final int MOST_WORDS = 12;
    private static final String OPEN = "c.ended_on is null";

    /** It is the organisation's turn, or its consent is asked. */
    private static final String NEEDS_US = """
            (p.awaited_since is not null or c.id in (select e.complaint_id from consent k join entry e on e.serial = k.entry_serial
                                                     where k.state = 'REQUESTED' and e.owner = :reader))""";

    private final StringBuilder where =
            new StringBuilder(" from party p join complaint c on c.id = p.complaint_id where p.organisation = :reader");
    private final Map<String, Object> parameters = new HashMap<>();

    /** Reads the filters, and refuses wrong ones. */
    QueueQuery(Actor actor, Form filters, Organisations organisations, LocalDate today) {
        parameters.put("reader", actor.code());
        parameters.put("today", today);
        // Naming a competitor must find nothing, whether or not it is a party.
        List<Organisation> knowable = organisations.all().stream()
                .filter(other -> actor.member() == null || !actor.member().competesWith(other))
                .toList();
        State state = filters.optionalChoice("state", State.class);
        and("c.state = ?", state == null ? null : state.name());
        if (!filters.value("overdue").isEmpty()) {
            where.append(filters.flag("overdue") ? " and " : " and not ").append(condition(Tab.OVERDUE));
        }
        and("c.band = ?", given(filters.line("band")));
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
                "exists (select 1 from party o where o.complaint_id = c.id and o.organisation = ?)",
                filters.oneOf(
                        "operator", knowable.stream().map(Organisation::code).toList()));
        and("p.assignee = ?", filters.parsed("assignee", Ids::parse, Phrase.of("complaint.no-such-assignee")));
        and("c.notified_on >= ?", filters.date("notifiedFrom"));
        and("c.notified_on <= ?", filters.date("notifiedUntil"));
        List<String> words = SearchIndex.words(filters.line("q"));
        if (words.size() > MOST_WORDS) {
            filters.fault("q", "queue.too-many-words", MOST_WORDS);
        }
        filters.check();
        words.forEach(word -> requireWord(word, knowable));
    }

    private static @Nullable String given(String value) {
        return value.isEmpty() ? null : value;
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

    private void requireWord(String word, List<Organisation> knowable) {
        List<String> parties = knowable.stream()
                .filter(party -> SearchIndex.words(party.toString()).stream().anyMatch(name -> name.startsWith(word)))
                .map(Organisation::code)
                .toList();
        where.append(" and (c.id in (select w.complaint_id from search_word w where w.word like ")
                .append(parameter(word + "%"))
                .append(
                        " and (w.entry_serial = 0 or exists (select 1 from reader r where r.entry_serial = w.entry_serial and r.organisation = :reader)))");
        if (!parties.isEmpty()) {
            where.append(" or exists (select 1 from party o where o.complaint_id = c.id and o.organisation in (")
                    .append(parameter(parties))
                    .append("))");
        }
        where.append(")");
    }

    private static String condition(Tab tab) {
        return switch (tab) {
            case NEEDS_US -> "(" + OPEN + " and " + NEEDS_US + ")";
            case WAITING -> "(" + OPEN + " and not " + NEEDS_US + ")";
            case OVERDUE -> "(" + OPEN + " and c.deadline < :today)";
            case ENDED -> "(not " + OPEN + ")";
            case ALL -> "true";
        };
    }

    List<Long> ids(JdbcClient database, Tab tab, String order, Paging paging) {
        return database.sql("select c.id" + where + " and " + condition(tab) + " order by " + order + " limit "
                        + paging.size() + " offset " + paging.offset())
                .params(parameters)
                .query((row, number) -> row.getLong(1))
                .list();
    }

    Map<Tab, Long> counts(JdbcClient database) {
        String columns = Arrays.stream(Tab.values())
                .map(tab -> "count(*) filter (where " + condition(tab) + ") as tab_" + tab.name())
                .collect(Collectors.joining(", "));
        return database.sql("select " + columns + where)
                .params(parameters)
                .query((row, number) -> {
                    Map<Tab, Long> counts = new EnumMap<>(Tab.class);
                    for (Tab tab : Tab.values()) {
                        counts.put(tab, row.getLong("tab_" + tab.name()));
                    }
                    return counts;
                })
                .single();
    }
}
