package org.envalira.sitecheck.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lombok.With;
import org.envalira.radio.FieldStrength;
import org.envalira.sitecheck.reading.Readings;
import org.jspecify.annotations.Nullable;

/**
 * Few enough readings for a map and a plot. Where a cell has too many, each square of a grid keeps its strongest: so
 * thinning never hides the worst.
 */
public record ThinnedReadings(boolean thinned, List<Dot> dots) {
    private static final int SHARED_DOTS = 4000;
    private static final int LEADING_CELLS = 6;
    private static final int DOTS_OF_LEADING = 500;
    private static final int FEWEST_DOTS = 4;
    private static final double FINEST_DEGREES = 1e-4;

    /**
     * A reading.
     *
     * @param cell its place among the assessment's cells
     * @param coarse whether its position is too inaccurate, or too old, to join a stretch
     */
    public record Dot(
            @With int cell,
            double latitude,
            double longitude,
            @Nullable Double fieldDbuvm,
            @Nullable Integer depthM,
            boolean coarse) {}

    public static ThinnedReadings of(Readings readings, int cells) {
        int[][] members = readings.byCell(cells);
        List<Dot> dots = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            dots.addAll(dotsOf(readings, members[cell], cell, cells));
        }
        return new ThinnedReadings(dots.size() < readings.size(), dots);
    }

    /** Each cell gets its new place, or is left out if that is negative. */
    public ThinnedReadings renumbered(int[] places) {
        return new ThinnedReadings(
                thinned,
                dots.stream()
                        .filter(dot -> places[dot.cell()] >= 0)
                        .map(dot -> dot.withCell(places[dot.cell()]))
                        .toList());
    }

    static List<Dot> dotsOf(Readings readings, int[] members, int place, int cells) {
        int most = Math.max(SHARED_DOTS / cells, place < LEADING_CELLS ? DOTS_OF_LEADING : FEWEST_DOTS);
        return (members.length <= most ? Arrays.stream(members) : thin(readings, members, most))
                .mapToObj(reading -> dot(readings, reading))
                .toList();
    }

    private static IntStream thin(Readings readings, int[] members, int most) {
        Map<Long, Integer> squares = new HashMap<>();
        double side = FINEST_DEGREES;
        long lastSquare = -1;
        double strongest = Double.NaN;
        for (int reading : members) {
            // Most readings are weaker than one just before them in the same square.
            long square = squareOf(readings, reading, side);
            if (square == lastSquare && !(readings.fieldDbuvm(reading) > strongest)) {
                continue;
            }
            lastSquare = square;
            strongest = readings.fieldDbuvm(reading);
            hold(squares, readings, reading, side);
            while (squares.size() > most) {
                List<Integer> held = List.copyOf(squares.values());
                squares.clear();
                side *= 2;
                lastSquare = -1;
                for (int kept : held) {
                    hold(squares, readings, kept, side);
                }
            }
        }
        return squares.values().stream().mapToInt(Integer::intValue).sorted();
    }

    private static long squareOf(Readings readings, int reading, double side) {
        long row = (long) ((readings.latitude(reading) + 90) / side);
        return row * 4_000_037 + (long) ((readings.longitude(reading) + 180) / side);
    }

    private static void hold(Map<Long, Integer> squares, Readings readings, int reading, double side) {
        squares.merge(
                squareOf(readings, reading, side),
                reading,
                (held, next) -> readings.fieldDbuvm(next) > readings.fieldDbuvm(held) ? next : held);
    }

    private static Dot dot(Readings readings, int reading) {
        double field = readings.fieldDbuvm(reading);
        double depth = readings.depthM(reading);
        return new Dot(
                readings.cell(reading),
                readings.latitude(reading),
                readings.longitude(reading),
                Double.isNaN(field) ? null : FieldStrength.rounded(field),
                Double.isNaN(depth) ? null : (int) Math.round(depth),
                readings.isCoarse(reading) || readings.isStale(reading));
    }
}
