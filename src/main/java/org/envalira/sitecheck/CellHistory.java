package org.envalira.sitecheck;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.envalira.complaint.view.EntryView;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Verdict;

/**
 * One cell's measurements, oldest first, and how far it has come.
 *
 * @param sightings never empty
 */
record CellHistory(List<Sighting> sightings) {
    /**
     * The cell in one site check.
     *
     * @param verdict which is "within" where a coordination allows its excess
     */
    record Sighting(EntryView check, int place, CellVerdict cell, Verdict verdict) {
        LocalDate day() {
            return cell.working().measuredOn();
        }

        FollowedCell.Measured measured() {
            return new FollowedCell.Measured(check.id(), place, day(), cell.fieldStrength(), cell.margin());
        }
    }

    /** The sightings are in the order in which their site checks were added. Of a cell that has had a verdict, only those with one count. */
    static List<CellHistory> of(List<Sighting> all) {
        Map<List<Object>, List<List<Sighting>>> byCode = new LinkedHashMap<>();
        for (Sighting next :
                all.stream().sorted(Comparator.comparing(Sighting::day)).toList()) {
            CellVerdict cell = next.cell();
            List<List<Sighting>> alike = byCode.computeIfAbsent(
                    List.of(cell.technology(), String.valueOf(cell.code()), String.valueOf(cell.network())),
                    unseen -> new ArrayList<>());
            alike.stream()
                    .filter(known -> known.get(0).cell().isSameAs(cell))
                    .findFirst()
                    .ifPresentOrElse(known -> known.add(next), () -> alike.add(new ArrayList<>(List.of(next))));
        }
        return byCode.values().stream()
                .flatMap(List::stream)
                .map(CellHistory::telling)
                .toList();
    }

    private static CellHistory telling(List<Sighting> sightings) {
        return new CellHistory(Stream.<Predicate<Sighting>>of(
                        one -> one.verdict() == Verdict.EXCEEDS || one.verdict() == Verdict.WITHIN,
                        one -> one.cell().fieldStrength() != null)
                .map(test -> sightings.stream().filter(test).toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(sightings));
    }

    Sighting latest() {
        return sightings.get(sightings.size() - 1);
    }

    /** The test says whether a later drive passed where a sighting was decided, and did not hear the cell. */
    FollowedCell.CellProgress progress(Predicate<Sighting> missedLater) {
        Sighting first = sightings.get(0);
        return switch (latest().verdict()) {
            case WITHIN ->
                sightings.stream().anyMatch(one -> one.verdict() == Verdict.EXCEEDS)
                        ? FollowedCell.CellProgress.CURED
                        : FollowedCell.CellProgress.WITHIN;
            case EXCEEDS ->
                missedLater.test(latest())
                        ? FollowedCell.CellProgress.NOT_HEARD
                        : new Finding.Comparison(
                                                        first.cell(),
                                                        latest().cell(),
                                                        first.check().id())
                                                .changeDb()
                                        < 0
                                ? FollowedCell.CellProgress.IMPROVED
                                : FollowedCell.CellProgress.EXCEEDS;
            default -> FollowedCell.CellProgress.NO_VERDICT;
        };
    }
}
