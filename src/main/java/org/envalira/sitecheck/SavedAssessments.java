package org.envalira.sitecheck;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.envalira.complaint.Queue;
import org.envalira.complaint.Reading;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.sitecheck.verdict.Arranging;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.OwnSideReview;
import org.envalira.vault.Versioned;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads a saved site check's assessment back, under the arrangements that its reader may know of. */
@Service
public class SavedAssessments {

    private final Reading reading;
    private final Queue queue;
    private final Arranging arranging;

    /** By entry. A review reads all of a site check's readings, and its result never changes. */
    private final Map<UUID, Set<Integer>> reviewed = new ConcurrentHashMap<>();

    SavedAssessments(Reading reading, Queue queue, Arranging arranging) {
        this.reading = reading;
        this.queue = queue;
        this.arranging = arranging;
    }

    public Assessment of(Actor actor, Reading.Opened opened) {
        return arranged(actor, opened.entry().complaint(), stored(opened));
    }

    /** With no complaint, an operator stands for the complainant. */
    public Assessment arranged(Actor actor, @Nullable String reference, Assessment assessment) {
        return arranging.apply(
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
                || !(OwnSideReview.isNeeded(stored.leading()) || arranging.mayApply(actor, complainant))) {
            return stored;
        }
        return Headline.of(arranging.apply(actor, complainant, stored(reading.forHeadline(actor, siteCheck))));
    }

    private Assessment stored(Reading.Opened opened) {
        Assessment saved = Versioned.read(opened.part(SiteChecks.ASSESSMENT), Assessment.class);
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
