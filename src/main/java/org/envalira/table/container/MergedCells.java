package org.envalira.table.container;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.envalira.input.Refusal;
import org.envalira.parsing.Degrees;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.WrittenDate;
import org.envalira.table.Row;
import org.envalira.table.Table;

/** A cell that is merged over several rows applies to each of them. In a header it does not: the row below is of units, or of more names. */
final class MergedCells implements UnaryOperator<Row> {
    static final int MOST = 200_000;

    /** Lines count from 1, and columns from 0. */
    record Span(int firstLine, int lastLine, int column) {}

    private record Open(int lastLine, String value) {}

    private final Map<Integer, List<Span>> byFirstLine = new HashMap<>();
    private final Map<Integer, Open> open = new HashMap<>();
    private final Allowance allowance;

    MergedCells(Collection<Span> spans, Allowance allowance) {
        this.allowance = allowance;
        spans.forEach(this::add);
    }

    /** Before its first row is given. */
    void add(Span span) {
        if (span.lastLine() > span.firstLine() && span.column() >= 0 && span.column() < Table.MOST_COLUMNS) {
            byFirstLine
                    .computeIfAbsent(span.firstLine(), first -> new ArrayList<>())
                    .add(span);
        }
    }

    static void requireFew(Collection<Span> spans) {
        if (spans.size() > MOST) {
            throw Refusal.tooLarge("file", "file.too-many-merged", MOST);
        }
    }

    /** The rows come in their order. */
    @Override
    public Row apply(Row row) {
        if (open.isEmpty() && byFirstLine.isEmpty()) {
            return row;
        }
        open.values().removeIf(span -> span.lastLine() < row.line());
        List<String> cells = new ArrayList<>(row.cells());
        if (!row.isBlank()) {
            open.forEach((column, span) -> {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, span.value());
                allowance.spend(span.value().length() + 1L);
            });
        }
        Row filled = new Row(row.line(), cells);
        List<Span> starting = byFirstLine.remove(row.line());
        if (starting != null && holdsData(filled)) {
            starting.forEach(span -> open.put(span.column(), new Open(span.lastLine(), filled.get(span.column()))));
        }
        return filled;
    }

    private static boolean holdsData(Row row) {
        return row.values().stream()
                .anyMatch(cell -> cell.contains("@")
                        || !Double.isNaN(Degrees.parse(cell))
                        || !Double.isNaN(Numbers.parse(cell))
                        || WrittenDate.parse(cell).isPresent());
    }
}
