package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.Queue;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Occasions;
import org.envalira.sitecheck.verdict.OwnSideReview;
import org.envalira.sitecheck.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads a saved site check's assessment back, under the arrangements and coordinations that its reader may know of. */
@Service
@RequiredArgsConstructor
public class SavedAssessments {

    private static final int CELLS_AT_HAND = 10_000;
    private static final int CELLS_IN_BRIEF = 20;

    private final EntryQueries entryQueries;
    private final Queue queue;
    private final DailyRules dailyRules;
    private final Versions versions;

    /** By entry, and by the cells that a reader has of it. A review reads all of a site check's readings, and its result never changes. */
    private final Map<List<Object>, Set<Integer>> reviewed = new ConcurrentHashMap<>();

    /** With the occasions of all the complaint's site checks that the actor reads. */
    public Assessment of(Actor actor, EntryQueries.Opened opened) {
        Reference reference = Reference.of(opened.entry().complaint());
        return shelf(actor, reference, entryQueries.entriesOf(actor, reference)).counted(opened.entry());
    }

    /** For the answer to whoever has just saved it, which is no opening. */
    public Assessment ofNew(Actor actor, EntryView saved) {
        return of(actor, entryQueries.forHeadline(actor, saved));
    }

    /**
     * What a list tells of a site check.
     *
     * @param cells the first twenty, without their working
     */
    public record Brief(int readings, List<CellVerdict> cells) {}

    /** Null for another kind of entry. Listing is no opening. */
    public Function<EntryView, @Nullable Brief> briefs(Actor actor, Reference reference, List<EntryView> entries) {
        Shelf shelf = shelf(actor, reference, entries);
        return entry -> {
            if (entry.kind() != EntryKind.SITE_CHECK) {
                return null;
            }
            Assessment whole = shelf.counted(entry);
            return new Brief(
                    whole.readings(),
                    whole.cells().stream()
                            .limit(CELLS_IN_BRIEF)
                            .map(CellVerdict::brief)
                            .toList());
        };
    }

    public Headline headline(Actor actor, EntryView siteCheck, Summary complaint, List<EntryView> entries) {
        return new Shelf(actor, complaint, entries).headline(siteCheck);
    }

    /** Each network whose cells exceed in the standing site checks among some entries, with its highest margin. */
    public Map<String, Double> excessByNetwork(Actor actor, List<EntryView> entries) {
        List<EntryView> checks = Findings.standingSiteChecks(entries);
        if (checks.isEmpty()) {
            return Map.of();
        }
        Shelf shelf = shelf(actor, Reference.of(checks.get(0).complaint()), entries);
        return checks.stream()
                .filter(entry -> Headline.of(entry).exceeding() > 0 || shelf.rules.hasArrangements())
                .flatMap(entry -> shelf.alone(entry).assessment().cells().stream())
                .filter(cell -> cell.network() != null && Focus.offends(cell, shelf.rules::allows))
                .collect(Collectors.toMap(
                        cell -> requireNonNull(cell.network()),
                        cell -> requireNonNullElse(cell.margin(), 0.0),
                        Math::max));
    }

    Shelf shelf(Actor actor, @Nullable Reference reference, List<EntryView> entries) {
        return new Shelf(
                actor, reference == null ? null : queue.find(actor, reference).orElse(null), entries);
    }

    Shelf shelf(Actor actor, Summary complaint, List<EntryView> entries) {
        return new Shelf(actor, complaint, entries);
    }

    /** The site checks among some entries of a complaint, as one reader has them. Setting one beside another is no opening of it. */
    final class Shelf {

        private final Actor actor;
        private final @Nullable Summary complaint;
        private final List<EntryView> checks;
        private final DailyRules.Known rules;
        private final Map<UUID, DailyRules.Judged> read = new HashMap<>();
        private final Map<UUID, Headline> headlines = new HashMap<>();
        private int cellsAtHand;

        /** With no complaint, an operator stands for the complainant. */
        private Shelf(Actor actor, @Nullable Summary complaint, List<EntryView> entries) {
            this.actor = actor;
            this.complaint = complaint;
            this.checks = Findings.standingSiteChecks(entries);
            this.rules = dailyRules.knownTo(actor, complaint == null ? actor.organisation() : complaint.complainant());
        }

        DailyRules.Known rules() {
            return rules;
        }

        boolean stands(EntryView siteCheck) {
            return checks.stream().anyMatch(entry -> entry.id().equals(siteCheck.id()) && entry.stands());
        }

        /** With only its own occasions. It is kept at hand, unless there are too many cells for that. */
        DailyRules.Judged alone(EntryView siteCheck) {
            DailyRules.Judged judged = read.get(siteCheck.id());
            if (judged == null) {
                EntryQueries.Opened opened = entryQueries.forHeadline(actor, siteCheck);
                judged = rules.judge(stored(opened), siteCheck.id(), opened.part(SiteChecks.READINGS));
                if (cellsAtHand < CELLS_AT_HAND) {
                    cellsAtHand += judged.assessment().cells().size();
                    read.put(siteCheck.id(), judged);
                }
            }
            return judged;
        }

        private Headline storedHeadline(EntryView siteCheck) {
            return headlines.computeIfAbsent(siteCheck.id(), id -> Headline.of(siteCheck));
        }

        /** One that is corrected counts only its own occasions. */
        Assessment counted(EntryView siteCheck) {
            return counted(
                    alone(siteCheck).assessment(), stands(siteCheck) ? besides(siteCheck.firstVersion()) : List.of());
        }

        /** Days that a coordination allowed are no occasions. */
        Assessment counted(Assessment own, List<EntryView> others) {
            if (own.cells().stream().noneMatch(Occasions::matterTo)) {
                return own;
            }
            return Occasions.countedWith(
                    own,
                    Stream.concat(
                                    own.cells().stream(),
                                    others.stream().flatMap(entry -> alone(entry).assessment().cells().stream()))
                            .filter(other -> own.cells().stream().anyMatch(other::isSameAs) && !rules.allows(other))
                            .toList(),
                    versions);
        }

        /** All but a site check and its corrections; null for one that is yet to be added. */
        List<EntryView> besides(@Nullable UUID firstVersion) {
            return checks.stream()
                    .filter(entry -> !entry.firstVersion().equals(firstVersion))
                    .toList();
        }

        boolean isComplainants(CellVerdict cell) {
            return cell.isOf((complaint == null ? actor.organisation() : complaint.complainant()).networks());
        }

        List<EntryView> checks() {
            return checks;
        }

        /** Puts the cell that a site check is about first: a named operator's own before all, and the complainant's own last. */
        Comparator<CellVerdict> order(@Nullable UUID firstVersion) {
            Comparator<CellVerdict> whose = Comparator.comparing(this::isComplainants)
                    .thenComparing(cell -> !cell.isOf(actor.organisation().networks()));
            if (complaint == null) {
                return whose.thenComparing(Focus.byExcess(rules::allows));
            }
            String home = complaint.complainant().country();
            return whose.thenComparing(Focus.inComplaint(
                    home,
                    complaint.named(),
                    besides(firstVersion).stream()
                            .flatMap(entry -> worstAbroad(entry, home).stream())
                            .toList(),
                    rules::allows));
        }

        /** The stored headline has it, unless a cell at home exceeds by more. */
        private Optional<CellVerdict> worstAbroad(EntryView siteCheck, String home) {
            Headline stored = storedHeadline(siteCheck);
            Predicate<CellVerdict> wanted = cell -> cell.verdict() == Verdict.EXCEEDS && Focus.isAbroad(cell, home);
            return Optional.ofNullable(stored.leading())
                    .filter(wanted)
                    .or(() -> stored.exceeding() < 2
                            ? Optional.empty()
                            : alone(siteCheck).assessment().cells().stream()
                                    .filter(wanted)
                                    .findFirst());
        }

        private Headline headline(EntryView siteCheck) {
            Headline stored = storedHeadline(siteCheck);
            CellVerdict leading = stored.leading();
            if (leading == null) {
                return stored;
            }
            boolean counts =
                    versions.named(leading.working().version()).conventions().leastOccasions() > 1;
            if (!counts && holds(stored, leading)) {
                return stored;
            }
            Assessment whole = counts ? counted(siteCheck) : alone(siteCheck).assessment();
            return Headline.of(whole, order(siteCheck.firstVersion()), this::isComplainants);
        }

        /** Whether nothing that this reader knows can change the stored headline's verdict, or put another cell first. */
        private boolean holds(Headline stored, CellVerdict leading) {
            return stored.cells() == 1
                    && !isComplainants(leading)
                    && !OwnSideReview.isNeeded(leading)
                    && !rules.hasArrangements()
                    && rules.changesWithin(leading).isEmpty();
        }
    }

    private Assessment stored(EntryQueries.Opened opened) {
        Assessment saved = StoredJson.read(opened.part(SiteChecks.ASSESSMENT), Assessment.class);
        if (saved.cells().stream().noneMatch(OwnSideReview::isNeeded)) {
            return saved;
        }
        return OwnSideReview.marked(
                saved,
                reviewed.computeIfAbsent(
                        List.of(opened.entry().id(), saved.cellNames()),
                        unseen -> OwnSideReview.cellsOnOwnSide(saved, opened.part(SiteChecks.READINGS))));
    }
}
