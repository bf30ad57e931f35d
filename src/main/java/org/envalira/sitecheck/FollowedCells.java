package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.envalira.border.Position;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.envalira.sitecheck.verdict.Verdict;
import org.springframework.stereotype.Service;

/** Follows each cell of a complaint from its first measurement to its last. The complainant's own are left out. */
@Service
@RequiredArgsConstructor
public class FollowedCells {
    /** A drive that came this near to a stretch passed there. */
    private static final int PASSED_WITHIN_M = 150;

    private final SavedAssessments assessments;
    private final EntryQueries entryQueries;
    private final Clock clock;

    /** Worst first. The entries can be fewer than the actor reads. */
    public List<FollowedCell> of(Actor actor, ComplaintView complaint, List<EntryView> entries) {
        SavedAssessments.Shelf shelf = assessments.shelf(actor, complaint.summary(), entries);
        List<CellHistory.Sighting> sightings = new ArrayList<>();
        for (EntryView check : shelf.checks()) {
            List<CellVerdict> cells = shelf.counted(check).cells();
            IntStream.range(0, cells.size())
                    .filter(place -> !shelf.isComplainants(cells.get(place)))
                    .forEach(place -> {
                        CellVerdict cell = cells.get(place);
                        sightings.add(new CellHistory.Sighting(
                                check, place, cell, shelf.rules().allows(cell) ? Verdict.WITHIN : cell.verdict()));
                    });
        }
        Map<UUID, ThinnedReadings> pictures = new HashMap<>();
        Function<EntryView, ThinnedReadings> pictureOf = check -> pictures.computeIfAbsent(
                check.id(),
                id -> StoredJson.read(
                        entryQueries.forHeadline(actor, check).part(SiteChecks.PICTURE), ThinnedReadings.class));
        Optional<HistoryLineView> remedy = complaint.history().stream()
                .filter(line -> !line.crossed())
                .filter(line -> line.step().equals(Step.REPORT_REMEDY.code()))
                .reduce((earlier, later) -> later);
        return CellHistory.of(sightings).stream()
                .map(history -> followed(
                        history,
                        history.progress(last -> isMissedLater(last, shelf, pictureOf)),
                        remedy.filter(line -> isBefore(history.latest(), line)).isPresent()))
                .sorted(Comparator.comparing((FollowedCell one) ->
                                one.isAbove() ? FollowedCell.CellProgress.EXCEEDS : one.progress())
                        .thenComparing(FollowedCell::cell, CellVerdict.BY_WEIGHT))
                .toList();
    }

    private static FollowedCell followed(
            CellHistory history, FollowedCell.CellProgress progress, boolean beforeRemedy) {
        CellVerdict cell = history.latest().cell();
        return new FollowedCell(
                cell.technology(),
                cell.channel(),
                cell.code(),
                cell.network(),
                history.sightings().stream()
                        .flatMap(one -> one.cell().cellIds().stream())
                        .distinct()
                        .toList(),
                progress,
                history.sightings().get(0).measured(),
                history.latest().measured(),
                beforeRemedy,
                cell);
    }

    private boolean isBefore(CellHistory.Sighting sighting, HistoryLineView remedy) {
        LocalDate reported = requireNonNullElse(remedy.letterOn(), LocalDate.ofInstant(remedy.at(), clock.getZone()));
        return sighting.day().isBefore(reported)
                || (sighting.day().equals(reported) && sighting.check().at().isBefore(remedy.at()));
    }

    /** Only a drive that heard the cell's technology there could have heard the cell. */
    private static boolean isMissedLater(
            CellHistory.Sighting last, SavedAssessments.Shelf shelf, Function<EntryView, ThinnedReadings> pictureOf) {
        Position there = requireNonNull(last.cell().working().deciding()).from();
        return shelf.checks().stream()
                .filter(check -> !check.id().equals(last.check().id()))
                .anyMatch(check -> {
                    List<CellVerdict> heard = shelf.alone(check).assessment().cells();
                    Predicate<CellVerdict> couldHave = other -> other.technology()
                                    == last.cell().technology()
                            && (other.working().measuredOn().isAfter(last.day())
                                    || (other.working().measuredOn().equals(last.day())
                                            && check.at().isAfter(last.check().at())));
                    return heard.stream()
                                    .noneMatch(other -> other.technology()
                                                    == last.cell().technology()
                                            && Objects.equals(
                                                    other.channel(), last.cell().channel())
                                            && Objects.equals(
                                                    other.code(), last.cell().code()))
                            && heard.stream().anyMatch(couldHave)
                            && pictureOf.apply(check).dots().stream()
                                    .anyMatch(dot -> !dot.coarse()
                                            && couldHave.test(heard.get(dot.cell()))
                                            && there.metresTo(new Position(dot.latitude(), dot.longitude()))
                                                    <= PASSED_WITHIN_M);
                });
    }
}
