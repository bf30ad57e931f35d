package org.envalira.terrain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.envalira.input.Refusal;

/**
 * Fills a tile's voids as a thin plate would lie over them: with the least bending. Voids are mostly on steep slopes, which a plate carries
 * on and an average flattens.
 */
final class VoidFilling {
    /** A larger hole is no gap in the data but its end, such as the blank margin of a tile that was cut or reprojected. It stays void. */
    private static final int LARGEST_GAP_CELLS = 20_000;

    private static final int LARGEST_AT_EDGE_CELLS = 1000;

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

    /** The cells of the voids that are small enough to fill. */
    private static BitSet gaps(Tile tile) {
        int columns = tile.grid.columns();
        BitSet seen = new BitSet(tile.size());
        BitSet gaps = new BitSet();
        for (int start = 0; start < tile.size(); start++) {
            if (!tile.isVoid(start) || seen.get(start)) {
                continue;
            }
            List<Integer> cells = new ArrayList<>();
            boolean atEdge = false;
            Deque<Integer> frontier = new ArrayDeque<>(List.of(start));
            seen.set(start);
            while (!frontier.isEmpty()) {
                int cell = frontier.remove();
                atEdge |= cell < columns || cell >= tile.size() - columns || (cell + 1) % columns <= 1;
                if (cells.size() <= LARGEST_GAP_CELLS) {
                    cells.add(cell);
                }
                for (int next : around(tile, cell)) {
                    if (next >= 0 && tile.isVoid(next) && !seen.get(next)) {
                        seen.set(next);
                        frontier.add(next);
                    }
                }
            }
            if (cells.size() <= (atEdge ? LARGEST_AT_EDGE_CELLS : LARGEST_GAP_CELLS)) {
                cells.forEach(gaps::set);
            }
        }
        return gaps;
    }

    /** A first guess, ring by ring from each gap's edge: the mean of the known neighbours. Gives the cells of the gaps. */
    private static int[] guessInwards(Tile tile) {
        BitSet gaps = gaps(tile);
        if (gaps.cardinality() > MOST_CELLS) {
            throw Refusal.invalid("file", "terrain.too-many-voids", MOST_CELLS);
        }
        int[] ring = gaps.stream()
                .filter(cell -> neighbours(tile, cell).anyMatch(next -> !tile.isVoid(next)))
                .toArray();
        while (ring.length > 0) {
            double[] guesses = Arrays.stream(ring)
                    .mapToDouble(cell -> neighbours(tile, cell)
                            .filter(next -> !tile.isVoid(next))
                            .mapToDouble(tile::get)
                            .average()
                            .orElseThrow())
                    .toArray();
            for (int i = 0; i < ring.length; i++) {
                tile.fill(ring[i], guesses[i]);
            }
            ring = Arrays.stream(ring)
                    .flatMap(cell -> neighbours(tile, cell))
                    .filter(tile::isVoid)
                    .distinct()
                    .toArray();
        }
        return gaps.stream().toArray();
    }

    /** The four cells beside one, with a negative number for each that is off the tile. */
    private static int[] around(Tile tile, int cell) {
        int columns = tile.grid.columns();
        return new int[] {
            cell - columns,
            cell + columns < tile.size() ? cell + columns : -1,
            cell % columns == 0 ? -1 : cell - 1,
            (cell + 1) % columns == 0 ? -1 : cell + 1
        };
    }

    private static IntStream neighbours(Tile tile, int cell) {
        return Arrays.stream(around(tile, cell)).filter(next -> next >= 0);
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
