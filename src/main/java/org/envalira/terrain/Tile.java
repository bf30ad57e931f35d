package org.envalira.terrain;

import java.util.BitSet;

/** Heights on a grid. They are held in quarters of a metre, two bytes each, so that the border's tiles fit into the heap. */
final class Tile {
    /** A whole degree at one second of arc is a little less. */
    static final int MOST_CELLS = 14_000_000;

    private static final int LOWEST_M = -500;
    private static final int HIGHEST_M = 9000;
    private static final int PER_METRE = 4;
    private static final char VOID = 0;

    final Grid grid;
    private final char[] cells;
    private final BitSet filled = new BitSet();

    /** All void at first. */
    Tile(Grid grid) {
        this.grid = grid;
        this.cells = new char[grid.rows() * grid.columns()];
    }

    int size() {
        return cells.length;
    }

    /** What cannot be a height on Earth is a void: files mark those as −32768, −9999 or NaN. */
    void set(int cell, double heightM) {
        cells[cell] = heightM >= LOWEST_M + 1 && heightM < HIGHEST_M
                ? (char) Math.round((heightM - LOWEST_M) * PER_METRE)
                : VOID;
    }

    void fill(int cell, double heightM) {
        set(cell, heightM);
        filled.set(cell);
    }

    boolean isVoid(int cell) {
        return cells[cell] == VOID;
    }

    /** NaN for a void. */
    double get(int cell) {
        return cells[cell] == VOID ? Double.NaN : cells[cell] / (double) PER_METRE + LOWEST_M;
    }

    int filledCells() {
        return filled.cardinality();
    }

    /** Whether a position is inside it, or at most so many steps outside. */
    boolean covers(double latitude, double longitude, int steps) {
        double row = grid.row(latitude);
        double column = grid.column(longitude);
        return row >= -steps
                && column >= -steps
                && row <= grid.rows() - 1 + steps
                && column <= grid.columns() - 1 + steps;
    }

    /** Between the four values around a position. The nearest value alone would make steps, which are false obstacles. */
    double heightAt(double latitude, double longitude) {
        double row = within(grid.row(latitude), grid.rows());
        double column = within(grid.column(longitude), grid.columns());
        int cell = ((int) row) * grid.columns() + (int) column;
        double down = row - (int) row;
        double across = column - (int) column;
        int below = cell + grid.columns();
        return (1 - down) * ((1 - across) * get(cell) + across * get(cell + 1))
                + down * ((1 - across) * get(below) + across * get(below + 1));
    }

    /** By cubic splines, whose slopes have no creases. It is for drawing. */
    double smoothHeightAt(double latitude, double longitude) {
        double row = within(grid.row(latitude), grid.rows());
        double column = within(grid.column(longitude), grid.columns());
        int left = (int) column;
        double across = column - left;
        double first = spline(across + 1);
        double second = spline(across);
        double third = spline(across - 1);
        double fourth = spline(across - 2);
        double height = 0;
        for (int near = (int) row - 1; near <= (int) row + 2; near++) {
            int cell = Math.max(0, Math.min(grid.rows() - 1, near)) * grid.columns() + left;
            height += spline(row - near)
                    * (first * get(left == 0 ? cell : cell - 1)
                            + second * get(cell)
                            + third * get(cell + 1)
                            + fourth * get(left + 2 == grid.columns() ? cell + 1 : cell + 2));
        }
        return height;
    }

    private static double spline(double offset) {
        double t = Math.abs(offset);
        return t < 1 ? 2.0 / 3 - t * t * (1 - t / 2) : (2 - t) * (2 - t) * (2 - t) / 6;
    }

    /** Whether the height at a position rests on a filled void. */
    boolean isFilledAt(double latitude, double longitude) {
        int cell = ((int) within(grid.row(latitude), grid.rows())) * grid.columns()
                + (int) within(grid.column(longitude), grid.columns());
        return filled.get(cell)
                || filled.get(cell + 1)
                || filled.get(cell + grid.columns())
                || filled.get(cell + grid.columns() + 1);
    }

    /** Just short of the last value, so that there is always a next one. */
    private static double within(double place, int count) {
        double last = count - 1.000_000_1;
        return place < 0 ? 0 : place > last ? last : place;
    }
}
