package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An organisation's complaints, nearest deadline first. */
@Service
@Transactional(readOnly = true)
public class Queue {
    private static final String BY_DEADLINE = "c.deadline, c.id";
    private static final int BATCH = 200;

    /** One page of one tab, and how many each tab holds under the same filters. */
    public record Tabs(Tab tab, Map<Tab, Long> counts, Listing<Summary> complaints, Paging paging) {}

    private final Complaints complaints;
    private final ComplaintViews views;
    private final Organisations organisations;
    private final JdbcClient database;
    private final EntityManager entities;
    private final Moment.Source time;

    Queue(
            Complaints complaints,
            ComplaintViews views,
            Organisations organisations,
            JdbcClient database,
            EntityManager entities,
            Moment.Source time) {
        this.complaints = complaints;
        this.views = views;
        this.organisations = organisations;
        this.database = database;
        this.entities = entities;
        this.time = time;
    }

    /** With no tab chosen: what needs the reader, else what is under way, else all. Ended complaints come last. */
    public Tabs tabs(Actor actor, Form filters) {
        Tab chosen = filters.optionalChoice("tab", Tab.class);
        QueueQuery query = query(actor, filters);
        Paging paging = Paging.from(filters);
        Map<Tab, Long> counts = query.counts(database);
        Tab tab = chosen != null
                ? chosen
                : Stream.of(Tab.NEEDS_US, Tab.WAITING)
                        .filter(some -> filters.value("q").isEmpty() && counts.getOrDefault(some, 0L) > 0)
                        .findFirst()
                        .orElse(Tab.ALL);
        String order = tab == Tab.ENDED || tab == Tab.ALL ? "c.ended_on desc nulls first, " + BY_DEADLINE : BY_DEADLINE;
        return new Tabs(
                tab,
                counts,
                new Listing<>(summaries(actor, query.ids(database, tab, order, paging)), counts.getOrDefault(tab, 0L)),
                paging);
    }

    public Listing<ComplaintView> list(Actor actor, Form filters) {
        Tab tab = tab(filters);
        QueueQuery query = query(actor, filters);
        List<Long> ids = query.ids(database, tab, BY_DEADLINE, Paging.from(filters));
        return new Listing<>(
                views.views(actor, complaints.withIds(actor, ids)),
                query.counts(database).getOrDefault(tab, 0L));
    }

    /** The whole list, however long. */
    public List<Summary> all(Actor actor, Form filters) {
        Tab tab = tab(filters);
        List<Long> ids = query(actor, filters).ids(database, tab, BY_DEADLINE, new Paging(0, Integer.MAX_VALUE));
        List<Summary> all = new ArrayList<>();
        for (int from = 0; from < ids.size(); from += BATCH) {
            all.addAll(summaries(actor, ids.subList(from, Math.min(from + BATCH, ids.size()))));
            entities.flush();
            entities.clear();
        }
        return all;
    }

    public List<Summary> open(Actor actor) {
        return Stream.of(Tab.NEEDS_US, Tab.WAITING)
                .flatMap(tab -> all(actor, new Form().with("tab", tab)).stream())
                .sorted(Comparator.comparing(summary -> summary.timing().deadline()))
                .toList();
    }

    /** Open complaints whose summaries share most with what is being typed: words of the title and the place, and the technology. */
    public List<Summary> similar(Actor actor, Form draft, int most) {
        Set<String> typed = telling(draft.line("title") + " " + draft.line("place"));
        ToLongFunction<Summary> likeness =
                other -> telling(other.subject().title() + " " + other.subject().place()).stream()
                                .filter(typed::contains)
                                .count()
                        + (other.subject().technology().code().equals(draft.value("technology")) ? 1 : 0);
        return typed.isEmpty()
                ? List.of()
                : open(actor).stream()
                        .filter(other -> other.side().isAtHome() && likeness.applyAsLong(other) > 1)
                        .sorted(Comparator.comparingLong(likeness).reversed())
                        .limit(most)
                        .toList();
    }

    private static Set<String> telling(String text) {
        return SearchIndex.words(text).stream()
                .filter(word -> word.length() > 3 || Character.isDigit(word.charAt(0)))
                .collect(Collectors.toSet());
    }

    private static Tab tab(Form filters) {
        return requireNonNullElse(filters.optionalChoice("tab", Tab.class), Tab.ALL);
    }

    private QueueQuery query(Actor actor, Form filters) {
        return new QueueQuery(actor, filters, organisations, time.now().today());
    }

    private List<Summary> summaries(Actor actor, List<Long> ids) {
        Moment now = time.now();
        return complaints.withIds(actor, ids).stream()
                .map(complaint -> views.summary(actor, complaint, now))
                .toList();
    }
}
