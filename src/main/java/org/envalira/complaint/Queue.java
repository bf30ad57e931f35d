package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.queue.QueueFilters;
import org.envalira.complaint.queue.QueueIndex;
import org.envalira.complaint.queue.QueuePageRequest;
import org.envalira.complaint.queue.QueueQuery;
import org.envalira.complaint.queue.QueueRow;
import org.envalira.complaint.queue.SimilarTo;
import org.envalira.complaint.queue.Tab;
import org.envalira.complaint.search.FileWords;
import org.envalira.complaint.search.SearchIndex;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Snippet;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisations;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.parsing.SearchWords;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An organisation's complaints, nearest deadline first. */
@Service
@Transactional(readOnly = true)
@RequiredArgsConstructor
public class Queue {

    private static final int WORDS_TRIED = 20;
    private static final int CANDIDATES = 50;

    /**
     * One page of one tab, and how many each tab holds under the same filters.
     *
     * @param snippets by reference, where a search found its word in an entry
     */
    public record Tabs(
            Tab tab,
            Map<Tab, Long> counts,
            Listing<Summary> complaints,
            Map<String, Snippet> snippets,
            Paging paging) {}

    /** A complaint in a list. */
    public record Found(
            @JsonUnwrapped ComplaintView complaint,
            @Nullable Snippet snippet) {}

    private final Complaints complaints;
    private final ComplaintViews views;
    private final Organisations organisations;
    private final Borders borders;
    private final Versions versions;
    private final JdbcClient database;
    private final Summaries summaries;
    private final Moment.Source time;
    private final QueueIndex index;
    private final SearchIndex search;
    private final FileWords fileWords;
    private final Entries entries;

    /** With no tab chosen: what needs the reader, else what is under way, else all. Ended complaints come last. */
    public Tabs tabs(Actor actor, Input<QueuePageRequest> input) {
        QueueQuery query = input.valid((request, faults) -> query(actor, request.filters(), faults));
        QueueFilters filters = input.valid().filters();
        Paging paging = input.valid().paging();
        LocalDate today = time.now().today();
        List<QueueRow> rows = query.isWholeQueue() ? List.of() : query.rows(database);
        Map<Tab, Long> counts = query.isWholeQueue() ? index.counts(actor, today) : Tab.noCounts();
        rows.forEach(row -> row.tab().count(counts, row.day().isBefore(today), 1));
        Tab tab = filters.tab() != null
                ? filters.tab()
                : Tab.OPEN.stream()
                        .filter(some -> filters.q() == null && counts.getOrDefault(some, 0L) > 0)
                        .findFirst()
                        .orElse(Tab.ALL);
        List<Complaint> page = complaints.withIds(
                actor,
                query.isWholeQueue()
                        ? index.ids(actor, tab, today, paging)
                        : paging.cut(rows.stream()
                                        .filter(row -> row.isIn(tab, today))
                                        .sorted(QueueRow.OPEN_FIRST)
                                        .map(QueueRow::id)
                                        .toList())
                                .items());
        return new Tabs(
                tab,
                counts,
                new Listing<>(summaries.of(actor, page), counts.getOrDefault(tab, 0L)),
                snippets(actor, page, query.words()),
                paging);
    }

    public Listing<Found> list(Actor actor, Input<QueuePageRequest> input) {
        QueueQuery query = input.valid((request, faults) -> query(actor, request.filters(), faults));
        Tab tab = input.valid().filters().tabOrAll();
        Paging paging = input.valid().paging();
        LocalDate today = time.now().today();
        Listing<Long> ids = query.isWholeQueue()
                ? new Listing<>(
                        index.idsByDeadline(actor, tab, today, paging),
                        index.counts(actor, today).getOrDefault(tab, 0L))
                : paging.cut(byDeadline(query, tab));
        List<Complaint> page = complaints.withIds(actor, ids.items());
        Map<String, Snippet> snippets = snippets(actor, page, query.words());
        return new Listing<>(views.views(actor, page), ids.total())
                .map(view -> new Found(view, snippets.get(view.reference())));
    }

    private List<Long> byDeadline(QueueQuery query, Tab tab) {
        LocalDate today = time.now().today();
        return query.rows(database).stream()
                .filter(row -> row.isIn(tab, today))
                .sorted(QueueRow.BY_DEADLINE)
                .map(QueueRow::id)
                .toList();
    }

    private Map<String, Snippet> snippets(Actor actor, List<Complaint> page, List<String> words) {
        Map<Long, String> lacking = page.stream()
                .collect(Collectors.toMap(complaint -> complaint.id(), complaint -> complaint.reference()));
        Map<String, Snippet> snippets = new HashMap<>();
        for (String word : words) {
            List<Long> serials =
                    lacking.isEmpty() ? List.of() : search.entriesWith(actor, word, List.copyOf(lacking.keySet()));
            for (Entry entry : entries.withSerials(actor, serials)) {
                Snippet.in(
                                entry.id(),
                                entry.text() + " " + requireNonNullElse(entry.fileName(), ""),
                                written -> SearchWords.everyWayOf(written).stream()
                                        .anyMatch(plain -> plain.startsWith(word)))
                        .ifPresent(snippet -> snippets.put(lacking.remove(entry.complaintId()), snippet));
            }
        }
        for (String word : words) {
            List<Long> serials =
                    lacking.isEmpty() ? List.of() : fileWords.entriesWith(actor, word, List.copyOf(lacking.keySet()));
            entries.withSerials(actor, serials)
                    .forEach(entry -> snippets.put(
                            lacking.remove(entry.complaintId()),
                            new Snippet(
                                    entry.id(), entry.fileName() == null ? "…" : entry.fileName() + ": …", word, "…")));
        }
        return snippets;
    }

    /** The whole list, however long. Wrong filters are refused at once; the complaints are read as the stream is used. */
    public Stream<EntryQueries.Whole> all(Actor actor, Input<QueueFilters> input) {
        return summaries.streamedWithEvidence(
                actor,
                byDeadline(
                        input.valid((filters, faults) -> query(actor, filters, faults)),
                        input.valid().tabOrAll()));
    }

    /** In the order in which they are stored, which is the quickest to read. */
    public Stream<Summary> toCount(Actor actor, QueueFilters filters) {
        QueueQuery query = Input.of(filters).valid((sent, faults) -> query(actor, sent, faults));
        return summaries.streamed(
                actor, query.rows(database).stream().map(QueueRow::id).sorted().toList());
    }

    /** Nearest deadline first, and read as the stream is used. */
    public Stream<Summary> allOpen(Actor actor) {
        return summaries.streamed(actor, index.openIds(actor, time.now().today(), Paging.ALL));
    }

    /** The same, with what an export needs. */
    public Stream<EntryQueries.Whole> allOpenWithEvidence(Actor actor) {
        return summaries.streamedWithEvidence(
                actor, index.openIds(actor, time.now().today(), Paging.ALL));
    }

    /** Nearest deadline first. */
    public Listing<Summary> open(Actor actor, Paging paging) {
        LocalDate today = time.now().today();
        return new Listing<>(
                summaries.of(actor, complaints.withIds(actor, index.openIds(actor, today, paging))),
                index.countOpen(actor));
    }

    /** Open complaints whose summaries share most with what is being typed: words of the title and the place, and the technology. */
    public List<Summary> similar(Actor actor, Input<SimilarTo> input) {
        SimilarTo draft = input.valid();
        Set<String> typed = telling(draft.title() + " " + draft.place()).stream()
                .limit(WORDS_TRIED)
                .collect(Collectors.toSet());
        ToLongFunction<Summary> likeness =
                other -> telling(other.subject().title() + " " + other.subject().place()).stream()
                                .filter(typed::contains)
                                .count()
                        + (other.subject().technology().code().equals(draft.technology()) ? 1 : 0);
        if (typed.isEmpty()) {
            return List.of();
        }
        return summaries
                .of(actor, complaints.withIds(actor, search.openSummariesWith(actor, typed, CANDIDATES)))
                .stream()
                .filter(other -> other.side().isAtHome() && likeness.applyAsLong(other) > 1)
                .sorted(Comparator.comparingLong(likeness).reversed())
                .limit(draft.size())
                .toList();
    }

    private static List<String> telling(String text) {
        return SearchWords.of(text).stream()
                .filter(word -> word.length() > 3 || Character.isDigit(word.charAt(0)))
                .toList();
    }

    private QueueQuery query(Actor actor, QueueFilters filters, Faults faults) {
        return new QueueQuery(
                actor,
                filters,
                organisations,
                borders,
                versions,
                fileWords::tokenOf,
                time.now().today(),
                faults);
    }

    /** By reference, of those that the actor reads. */
    public Map<String, String> titles(Actor actor, List<String> references) {
        return references.isEmpty() ? Map.of() : complaints.titles(actor, references);
    }

    public Optional<Summary> find(Actor actor, Reference reference) {
        return complaints.find(actor, reference).map(complaint -> views.summary(actor, complaint, time.now()));
    }
}
