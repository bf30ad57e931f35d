package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.Queue;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.sitecheck.verdict.ArrangedVerdicts;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.Occasions;
import org.envalira.sitecheck.verdict.OwnSideReview;
import org.envalira.sitecheck.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads a saved site check's assessment back, under the arrangements that its reader may know of. */
@Service
@RequiredArgsConstructor
public class SavedAssessments {

    private final EntryQueries entryQueries;
    private final Queue queue;
    private final ArrangedVerdicts arranged;
    private final Versions versions;

    /** By entry. A review reads all of a site check's readings, and its result never changes. */
    private final Map<UUID, Set<Integer>> reviewed = new ConcurrentHashMap<>();

    /** With the occasions of all the complaint's site checks that the actor reads. */
    public Assessment of(Actor actor, EntryQueries.Opened opened) {
        return among(
                actor,
                opened,
                entryQueries.entriesOf(actor, Reference.of(opened.entry().complaint())));
    }

    /** One that is corrected among these entries counts only its own occasions. */
    Assessment among(Actor actor, EntryQueries.Opened opened, List<EntryView> entries) {
        boolean stands = entries.stream()
                .anyMatch(entry -> entry.id().equals(opened.entry().id()) && entry.stands());
        return withOccasions(
                actor,
                alone(actor, opened),
                stands ? entries : List.of(),
                opened.entry().firstVersion());
    }

    /** The site check that it is, or that it corrects, is left out. Counting is no opening of the others. */
    Assessment withOccasions(
            Actor actor, Assessment assessment, List<EntryView> entries, @Nullable UUID ownFirstVersion) {
        if (assessment.cells().stream().noneMatch(Occasions::matterTo)) {
            return assessment;
        }
        return Occasions.countedWith(
                assessment,
                Findings.standingSiteChecks(entries).stream()
                        .filter(entry -> !entry.firstVersion().equals(ownFirstVersion))
                        .flatMap(entry -> StoredJson.read(
                                entryQueries.forHeadline(actor, entry).part(SiteChecks.ASSESSMENT), Assessment.class)
                                .cells()
                                .stream())
                        .filter(other -> assessment.cells().stream().anyMatch(other::isSameAs))
                        .toList(),
                versions);
    }

    /** As {@link #of} would give it, for one that has just been saved. */
    public Assessment ofNew(Actor actor, SiteChecks.SavedSiteCheck saved) {
        Reference reference = Reference.of(saved.entry().complaint());
        List<EntryView> entries = entryQueries.entriesOf(actor, reference);
        UUID firstVersion = entries.stream()
                .filter(entry -> entry.id().equals(saved.entry().id()))
                .findFirst()
                .orElse(saved.entry())
                .firstVersion();
        return withOccasions(actor, arranged(actor, reference, saved.assessment()), entries, firstVersion);
    }

    Assessment alone(Actor actor, EntryQueries.Opened opened) {
        return arranged(actor, Reference.of(opened.entry().complaint()), stored(opened));
    }

    /** With no complaint, an operator stands for the complainant. */
    public Assessment arranged(Actor actor, @Nullable Reference reference, Assessment assessment) {
        return arranged.apply(
                actor,
                Optional.ofNullable(reference)
                        .flatMap(known -> queue.find(actor, known))
                        .map(Summary::complainant)
                        .orElse(actor.organisation()),
                assessment);
    }

    /** The stored headline will do unless an arrangement or other occasions can change a verdict, or its stretch needs a review. */
    public Headline headline(Actor actor, EntryView siteCheck, Organisation complainant) {
        Headline stored = Headline.of(siteCheck);
        if (stored.leading() != null
                && versions.named(stored.leading().working().version())
                                .conventions()
                                .leastOccasions()
                        > 1) {
            return Headline.of(of(actor, entryQueries.forHeadline(actor, siteCheck)));
        }
        if (stored.leading() == null
                || !(OwnSideReview.isNeeded(stored.leading()) || arranged.mayApply(actor, complainant))) {
            return stored;
        }
        return Headline.of(arranged.apply(actor, complainant, stored(entryQueries.forHeadline(actor, siteCheck))));
    }

    private Assessment stored(EntryQueries.Opened opened) {
        Assessment saved = StoredJson.read(opened.part(SiteChecks.ASSESSMENT), Assessment.class);
        if (saved.cells().stream().noneMatch(OwnSideReview::isNeeded)) {
            return saved;
        }
        return OwnSideReview.marked(
                saved,
                reviewed.computeIfAbsent(
                        opened.entry().id(),
                        id -> OwnSideReview.cellsOnOwnSide(saved, opened.part(SiteChecks.READINGS))));
    }

    /** Each network whose cells exceed in the standing site checks among some entries, with its highest margin. Their owners see that they were opened. */
    public Map<String, Double> excessByNetwork(Actor actor, List<EntryView> entries) {
        return Findings.standingSiteChecks(entries).stream()
                .filter(entry -> Headline.of(entry).exceeding() > 0)
                .flatMap(entry -> alone(actor, entryQueries.open(actor, entry.id())).cells().stream())
                .filter(cell -> cell.verdict() == Verdict.EXCEEDS && cell.network() != null)
                .collect(Collectors.toMap(
                        cell -> requireNonNull(cell.network()),
                        cell -> requireNonNullElse(cell.margin(), 0.0),
                        Math::max));
    }
}
