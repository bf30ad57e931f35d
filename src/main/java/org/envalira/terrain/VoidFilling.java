package org.envalira.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.envalira.input.Refusal;

/**
 * Fills a tile's voids as a thin plate would lie over them: with the least bending. Voids are mostly on steep slopes, which a plate carries
 * on and an average flattens.
 */
final class VoidFilling {
    /** Cells further than this from any known height stay void: such a hole is no gap in the data, but its end. */
    private static final int DEEPEST_CELLS = 40;

    private static final int MOST_CELLS = 500_000;
    private static final int MOST_STEPS = 2000;
    private static final long MOST_WORK = 200_000_000;

    private final Tile tile;
    private final int columns;

    /** The cells to fill, in rising order. */
    private final int[] unknown;

    private VoidFilling(Tile tile, int[] unknown) {
        this.tile = tile;
        this.columns = tile.grid.columns();
        this.unknown = unknown;
    }

    static void fill(Tile tile) {
        new VoidFilling(tile, guessInwards(tile)).straighten();
    }

    /** A first guess, ring by ring from each void's edge: the mean of the known neighbours. Gives the cells that it reached. */
    private static int[] guessInwards(Tile tile) {
        BitSet reached = new BitSet();
        IntStream candidates = IntStream.range(0, tile.size());
        for (int depth = 0; depth < DEEPEST_CELLS; depth++) {
            int[] ring = candidates
                    .filter(cell -> tile.isVoid(cell) && neighbours(tile, cell).anyMatch(next -> !tile.isVoid(next)))
                    .limit(MOST_CELLS + 1L)
                    .toArray();
            double[] guesses = Arrays.stream(ring)
                    .mapToDouble(cell -> neighbours(tile, cell)
                            .filter(next -> !tile.isVoid(next))
                            .mapToDouble(tile::get)
                            .average()
                            .orElseThrow())
                    .toArray();
            for (int i = 0; i < ring.length; i++) {
                tile.fill(ring[i], guesses[i]);
                reached.set(ring[i]);
            }
            if (reached.cardinality() > MOST_CELLS) {
                throw Refusal.invalid("file", "terrain.too-many-voids", MOST_CELLS);
            }
            candidates =
                    Arrays.stream(ring).flatMap(cell -> neighbours(tile, cell)).distinct();
        }
        return reached.stream().toArray();
    }

    private static IntStream neighbours(Tile tile, int cell) {
        int columns = tile.grid.columns();
        return IntStream.of(
                        cell - columns,
                        cell + columns,
                        cell % columns == 0 ? -1 : cell - 1,
                        cell % columns == columns - 1 ? -1 : cell + 1)
                .filter(next -> next >= 0 && next < tile.size());
    }

    /** Least squares by conjugate gradients. There is one equation, "no curvature here", for each cell on or beside a void. */
    private void straighten() {
        int[] centres = Arrays.stream(unknown)
                .flatMap(cell -> IntStream.concat(IntStream.of(cell), neighbours(tile, cell)))
                .distinct()
                .filter(cell -> !tile.isVoid(cell)
                        && neighbours(tile, cell)
                                        .filter(next -> !tile.isVoid(next))
                                        .count()
                                == 4)
                .toArray();
        int[] terms = Arrays.stream(centres)
                .flatMap(cell -> IntStream.of(cell, cell - 1, cell + 1, cell - columns, cell + columns))
                .map(cell -> Arrays.binarySearch(unknown, cell))
                .toArray();
        double[] misfit = Arrays.stream(centres)
                .mapToDouble(cell -> 4 * tile.get(cell)
                        - neighbours(tile, cell).mapToDouble(tile::get).sum())
                .toArray();
        double[] change = new double[unknown.length];
        double[] direction = new double[unknown.length];
        double[] slope = new double[unknown.length];
        double[] effect = new double[centres.length];
        double before = Double.POSITIVE_INFINITY;
        for (long step = 0; step < MOST_STEPS && step * terms.length < MOST_WORK; step++) {
            spread(misfit, terms, slope);
            double steepness = squares(slope);
            if (steepness <= 1e-6 * unknown.length) {
                break;
            }
            for (int i = 0; i < direction.length; i++) {
                direction[i] = slope[i] + steepness / before * direction[i];
            }
            before = steepness;
            gather(direction, terms, effect);
            double length = steepness / squares(effect);
            for (int i = 0; i < change.length; i++) {
                change[i] += length * direction[i];
            }
            for (int i = 0; i < misfit.length; i++) {
                misfit[i] -= length * effect[i];
            }
        }
        for (int i = 0; i < unknown.length; i++) {
            tile.fill(unknown[i], tile.get(unknown[i]) + change[i]);
        }
    }

    /** The curvature that a change of the unknown cells makes at each centre. A negative term is a known cell. */
    private static void gather(double[] change, int[] terms, double[] curvature) {
        Arrays.fill(curvature, 0);
        for (int term = 0; term < terms.length; term++) {
            if (terms[term] >= 0) {
                curvature[term / 5] += weight(term) * change[terms[term]];
            }
        }
    }

    /** The transpose of {@link #gather}. */
    private static void spread(double[] curvature, int[] terms, double[] change) {
        Arrays.fill(change, 0);
        for (int term = 0; term < terms.length; term++) {
            if (terms[term] >= 0) {
                change[terms[term]] += weight(term) * curvature[term / 5];
            }
        }
    }

    private static int weight(int term) {
        return term % 5 == 0 ? -4 : 1;
    }

    private static double squares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
