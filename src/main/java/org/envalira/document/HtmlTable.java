package org.envalira.document;

import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Follows an HTML table's cells, so that each lands in its column whatever is merged before or above it. */
final class HtmlTable {
    private static final int WIDEST = 100;

    /** For each column, the last row that a cell above covers. */
    private final Map<Integer, Integer> coveredUntil = new HashMap<>();

    private int row;
    private int next;
    private int written;

    void beginRow() {
        row++;
        next = 0;
        written = 0;
    }

    /** The tabs that lead to the cell's column. */
    String before(Element cell) {
        while (coveredUntil.getOrDefault(next, -1) >= row) {
            next++;
        }
        String tabs = "\t".repeat(next - written);
        written = next;
        int end = next + Math.max(1, Math.min(span(cell, "colspan"), WIDEST - next));
        for (int lastRow = row + span(cell, "rowspan") - 1; next < end; next++) {
            if (lastRow > row && next < WIDEST) {
                coveredUntil.put(next, lastRow);
            }
        }
        return tabs;
    }

    private static int span(Element cell, String attribute) {
        String count = cell.attr(attribute).strip();
        return count.matches("[1-9]\\d{0,4}") ? Integer.parseInt(count) : 1;
    }
}
