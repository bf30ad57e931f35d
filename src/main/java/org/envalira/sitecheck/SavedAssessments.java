package org.envalira.sitecheck;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import lombok.RequiredArgsConstructor;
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
import org.envalira.sitecheck.verdict.OwnSideReview;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads a saved site check's assessment back, under the arrangements that its reader may know of. */
@Service
@RequiredArgsConstructor
public class SavedAssessments {

    private final EntryQueries entryQueries;
    private final Queue queue;
    private final ArrangedVerdicts arranged;

    /** By entry. A review reads all of a site check's readings, and its result never changes. */
    private final Map<UUID, Set<Integer>> reviewed = new ConcurrentHashMap<>();

    public Assessment of(Actor actor, EntryQueries.Opened opened) {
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

    /** The stored headline will do unless an arrangement can change any cell's verdict, or its stretch needs a review. */
    public Headline headline(Actor actor, EntryView siteCheck, Organisation complainant) {
        Headline stored = Headline.of(siteCheck);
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
}
