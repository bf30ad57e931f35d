package org.envalira.terrain;

import org.envalira.border.Position;
import org.envalira.input.Refusal;

/** Where a tile's values lie: the first on its north-west corner, and the others a step apart, row by row. */
record Grid(double north, double west, double stepSouth, double stepEast, int rows, int columns) {
    /** The part of a grid that is kept, and where in the whole it starts. */
    record Cut(Grid grid, int firstRow, int firstColumn) {}

    double row(double latitude) {
        return (north - latitude) / stepSouth;
    }

    double column(double longitude) {
        return (longitude - west) / stepEast;
    }

    /** Refuses a grid that lies elsewhere, or is too fine to keep. */
    Cut cutTo(Area kept) {
        int top = (int) Math.max(0, Math.floor(row(kept.north())));
        int left = (int) Math.max(0, Math.floor(column(kept.west())));
        int bottom = (int) Math.min(rows - 1, Math.ceil(row(kept.south())));
        int right = (int) Math.min(columns - 1, Math.ceil(column(kept.east())));
        if (bottom <= top || right <= left) {
            throw Refusal.invalid("file", "terrain.elsewhere", new Position(north, west).toString());
        }
        if ((bottom - top + 1L) * (right - left + 1) > Tile.MOST_CELLS) {
            throw Refusal.tooLarge("file", "terrain.too-fine", Tile.MOST_CELLS);
        }
        return new Cut(
                new Grid(
                        north - top * stepSouth,
                        west + left * stepEast,
                        stepSouth,
                        stepEast,
                        bottom - top + 1,
                        right - left + 1),
                top,
                left);
    }
}
