package org.envalira.terrain;

import java.util.SplittableRandom;
import org.envalira.border.Border;

/** Mountains for the demo, which can ship no real ones: ridges of noise, higher along the border. */
final class MadeUpRelief {
    private static final int MARGIN_M = 22_000;
    private static final double STEP_DEGREES = 1.0 / 800;

    private MadeUpRelief() {}

    static Tile around(Border border) {
        Area area = Area.around(border.line(), MARGIN_M);
        Grid grid = new Grid(
                area.north(),
                area.west(),
                STEP_DEGREES,
                STEP_DEGREES,
                (int) ((area.north() - area.south()) / STEP_DEGREES),
                (int) ((area.east() - area.west()) / STEP_DEGREES));
        Tile tile = new Tile(grid);
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                double fromBorderM =
                        border.distanceM(grid.north() - row * STEP_DEGREES, grid.west() + column * STEP_DEGREES);
                tile.set(
                        row * grid.columns() + column,
                        900 + 700 * Math.exp(-fromBorderM / 9000) + 1100 * ridges(row / 55.0, column / 75.0));
            }
        }
        return tile;
    }

    private static double ridges(double y, double x) {
        double sum = 0;
        for (int scale = 1; scale <= 16; scale *= 2) {
            // The layers are turned, so that no direction shows.
            sum += (1
                            - Math.abs(2
                                            * noise(
                                                    scale * (0.8 * y + 0.6 * x) + 500,
                                                    scale * (0.8 * x - 0.6 * y) + 500 + scale)
                                    - 1))
                    / (2 * Math.pow(scale, 1.15));
        }
        return sum;
    }

    /** From 0 to 1, smooth, and the same at every start. */
    private static double noise(double y, double x) {
        int row = (int) y;
        int column = (int) x;
        double down = eased(y - row);
        double across = eased(x - column);
        return (1 - down) * ((1 - across) * at(row, column) + across * at(row, column + 1))
                + down * ((1 - across) * at(row + 1, column) + across * at(row + 1, column + 1));
    }

    private static double eased(double share) {
        return share * share * (3 - 2 * share);
    }

    private static double at(int row, int column) {
        return new SplittableRandom(row * 100_003L + column).nextDouble();
    }
}
