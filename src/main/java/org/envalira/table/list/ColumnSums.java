package org.envalira.table.list;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.envalira.parsing.Numbers;
import org.envalira.table.Row;

/** Adds up the columns of a list's first rows, to know a row of totals by its figures. */
final class ColumnSums {
    private static final int MOST_ROWS = 5000;
    private static final double ROUNDING = 0.051;

    private final Map<Integer, Double> sums = new HashMap<>();
    private int rows;

    void add(Row row) {
        if (++rows <= MOST_ROWS) {
            List<String> cells = row.values();
            for (int column = 0; column < cells.size(); column++) {
                double number = Numbers.parse(cells.get(column));
                sums.merge(column, Double.isNaN(number) ? 0 : number, Double::sum);
            }
        }
    }

    /** Whether at least two of its cells are the sums of the rows so far. */
    boolean areIn(Row row) {
        List<String> cells = row.values();
        return rows > 1
                && IntStream.range(0, cells.size())
                                .filter(column -> sums.getOrDefault(column, 0.0) != 0
                                        && Math.abs(Numbers.parse(cells.get(column)) - sums.getOrDefault(column, 0.0))
                                                < ROUNDING)
                                .count()
                        > 1;
    }
}
