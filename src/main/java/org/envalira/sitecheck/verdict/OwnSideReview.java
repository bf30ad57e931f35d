package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.agreement.Conventions;
import org.envalira.input.Upload;
import org.envalira.sitecheck.reading.Readings;

/**
 * Finds out which deciding stretches of a site check that release 0.1 saved lie inside the transmitter's own country.
 * That release did not note it, so the stretches are formed again from the stored readings. No verdict changes.
 */
public final class OwnSideReview {

    private OwnSideReview() {}

    public static boolean isNeeded(CellVerdict cell) {
        Working working = cell.working();
        return working.predatesOwnSideRule()
                && !requireNonNull(working.deciding()).beyond()
                && requireNonNull(working.rule()).lineDepthM() == 0;
    }

    /** Gives the places, among the assessment's cells, of those whose deciding stretch is on their own side. */
    public static Set<Integer> cellsOnOwnSide(Assessment saved, Upload.Content storedReadings) {
        List<CellVerdict> cells = saved.cells();
        Readings onLine;
        try {
            onLine = Readings.read(
                    storedReadings,
                    (some, reading) -> isNeeded(cells.get(some.cell(reading)))
                            && !some.isCoarse(reading)
                            && Math.abs(some.depthM(reading))
                                    <= saved.conventions().onLineM());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        int[][] members = onLine.byCell(cells.size());
        return IntStream.range(0, members.length)
                .filter(cell -> isHighestOnOwnSide(members[cell], onLine, saved.conventions()))
                .boxed()
                .collect(Collectors.toSet());
    }

    private static boolean isHighestOnOwnSide(int[] members, Readings readings, Conventions conventions) {
        Stretches stretches = new Stretches(readings, conventions, false, new Coverage.Builder(conventions.stretchM()));
        for (int reading : Assessor.inOrderOfTime(members, readings)) {
            stretches.add(reading, readings.fieldDbuvm(reading));
        }
        Working.Stretch highest = Stretches.higher(stretches.highestElsewhere(), stretches.highestOwnSide());
        return highest != null && highest.ownSide();
    }

    public static Assessment marked(Assessment saved, Set<Integer> cellsOnOwnSide) {
        List<CellVerdict> cells = new ArrayList<>(saved.cells());
        for (int place : cellsOnOwnSide) {
            Working working = cells.get(place).working();
            Working.Stretch old = requireNonNull(working.deciding());
            Working.Stretch marked =
                    new Working.Stretch(old.from(), old.to(), old.readings(), old.medianDbuvm(), false, true);
            cells.set(
                    place,
                    cells.get(place).withWorking(working.decidedBy(working.rule(), marked, working.measureAt())));
        }
        return saved.withCells(cells);
    }
}
