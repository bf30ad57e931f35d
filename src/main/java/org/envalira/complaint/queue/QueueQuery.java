package org.envalira.complaint.queue;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.AgreementVersion;
import org.envalira.agreement.Versions;
import org.envalira.complaint.search.FileWords;
import org.envalira.complaint.search.SearchIndex;
import org.envalira.directory.Actor;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Faults;
import org.envalira.input.Ids;
import org.envalira.language.Phrase;
import org.envalira.parsing.SearchWords;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The SQL that picks from an organisation's complaints. Only fixed text is put together; what the user typed is a parameter. */
public final class QueueQuery {

    /** Up to so many hits are looked up one by one. For more, reading the whole queue in order is quicker. */
    private static final int FEW_HITS = 2000;

    private final StringBuilder where = new StringBuilder();
    private final Map<String, Object> parameters = new HashMap<>();
    private final List<String> words;

    /** For each word, the queries that each give some of the complaints that have it. */
    private final List<List<String>> searches = new ArrayList<>();

    /** Notes which filters are wrong. With any such, it must not be run. */
    public QueueQuery(
            Actor actor,
            QueueFilters filters,
            Organisations organisations,
            Borders borders,
            Versions versions,
            Function<String, Optional<String>> tokens,
            LocalDate today,
            Faults faults) {
        parameters.put("reader", actor.code());
        // Naming a competitor must find nothing, whether or not it is a party.
        List<Organisation> known = organisations.knownTo(actor.member());
        List<Organisation> knowable = known.stream()
                .filter(other -> actor.member() == null || !actor.member().competesWith(other))
                .toList();
        and("c.state = ?", filters.state() == null ? null : filters.state().name());
        if (filters.overdue() != null) {
            and((filters.overdue() ? "" : "not ") + "(p.tab in ('NEEDS_US', 'WAITING') and p.sort_day < ?)", today);
        }
        and("c.band = ?", filters.band());
        and(
                "c.technology = ?",
                filters.technology() == null ? null : filters.technology().name());
        if (filters.covered() != null) {
            where.append(" and c.border is null and c.band is not null and ")
                    .append(filters.covered() ? "" : "not ")
                    .append(covered(versions));
        }
        String country = faults.among(
                "from",
                filters.from(),
                known.stream().map(Organisation::country).distinct().toList());
        if (filters.border() != null) {
            and(
                    "coalesce(c.border, '') = ?",
                    requireNonNullElse(
                            borders.named(actor, filters.border(), faults).further(), ""));
        }
        and("c.reference like ?", country == null ? null : country + "-%");
        and(
                "exists (select 1 from party o where o.complaint_id = p.complaint_id and o.organisation = ?)",
                faults.among(
                        "operator",
                        filters.operator(),
                        knowable.stream().map(Organisation::code).toList()));
        and(
                "exists (select 1 from party o where o.complaint_id = p.complaint_id and o.organisation = :reader and o.assignee = ?)",
                faults.lookUp("assignee", filters.assignee(), Ids::parse, Phrase.of("complaint.no-such-assignee")));
        and("c.notified_on >= ?", filters.notifiedFrom());
        and("c.notified_on <= ?", filters.notifiedUntil());
        words = SearchWords.of(requireNonNullElse(filters.q(), ""));
        if (words.isEmpty() && filters.q() != null) {
            // Signs alone are no word, and so are in no complaint.
            where.append(" and 1 = 0");
        }
        // A word that another begins with adds nothing. The length of a line bounds the rest.
        words.stream()
                .filter(word ->
                        words.stream().noneMatch(longer -> longer.length() > word.length() && longer.startsWith(word)))
                .forEach(word -> requireWord(word, tokens.apply(word), knowable));
    }

    public List<String> words() {
        return words;
    }

    public boolean isWholeQueue() {
        return where.isEmpty() && searches.isEmpty();
    }

    /** By the version in force on the notice date, so the latest that had begun by then is tried first. */
    private String covered(Versions versions) {
        String cases = "";
        for (AgreementVersion edition : versions.all()) {
            Agreement version = edition.agreement();
            List<String> pairs = Arrays.stream(Technology.values())
                    .flatMap(technology -> version.knownBands().coveredCodes(technology).stream()
                            .map(band -> technology.name() + " " + band))
                    .toList();
            String test = pairs.isEmpty() ? "false" : "(c.technology || ' ' || c.band) in (" + parameter(pairs) + ")";
            cases = cases.isEmpty()
                    ? test
                    : "case when c.notified_on >= " + parameter(version.inForceFrom()) + " then " + test + " else "
                            + cases + " end";
        }
        return "(" + cases + ")";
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

    private void requireWord(String word, Optional<String> token, List<Organisation> knowable) {
        List<String> parties = knowable.stream()
                .filter(party -> SearchWords.of(party.toString()).stream().anyMatch(name -> name.startsWith(word)))
                .map(Organisation::code)
                .toList();
        List<String> having =
                new ArrayList<>(SearchIndex.complaintsWith(parameter(word), parameter(SearchIndex.after(word))));
        token.ifPresent(inFiles ->
                having.add(FileWords.complaintsWith(parameter(inFiles), parameter(SearchIndex.after(inFiles)))));
        if (!parties.isEmpty()) {
            having.add("select complaint_id from party where organisation in (" + parameter(parties) + ")");
        }
        searches.add(having);
    }

    /** In no order. */
    public List<QueueRow> rows(JdbcClient database) {
        BitSet hits = searches.stream()
                .map(having -> hits(database, having))
                .reduce((all, next) -> {
                    all.and(next);
                    return all;
                })
                .orElse(null);
        if (hits != null && hits.isEmpty()) {
            return List.of();
        }
        boolean few = hits != null && hits.cardinality() <= FEW_HITS;
        List<QueueRow> rows = new ArrayList<>();
        database.sql("select " + QueueRow.COLUMNS + " from queue_place p"
                        + (where.indexOf("c.") >= 0 ? " left join complaint c on c.id = p.complaint_id" : "")
                        + " where p.organisation = :reader" + (few ? " and p.complaint_id in (:hits)" : "") + where)
                .params(parameters)
                .param(
                        "hits",
                        hits != null && few
                                ? hits.stream().asLongStream().boxed().toList()
                                : List.of())
                .query((RowCallbackHandler) row -> {
                    if (hits == null || hits.get(row.getInt(1))) {
                        rows.add(QueueRow.from(row, 0));
                    }
                });
        return rows;
    }

    /** The database would sort all hits to join them, on the disk once they are many. */
    private BitSet hits(JdbcClient database, List<String> having) {
        BitSet hits = new BitSet();
        having.forEach(query ->
                database.sql(query).params(parameters).query((RowCallbackHandler) row -> hits.set(row.getInt(1))));
        return hits;
    }
}
