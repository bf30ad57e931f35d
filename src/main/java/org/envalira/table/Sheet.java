package org.envalira.table;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.input.Refusal;
import org.envalira.parsing.Numbers;

/**
 * A text file or a worksheet. A text file's separator cannot be told from its bytes alone (decimal commas are as
 * regular as separators), so each candidate is offered and the reader takes the one that makes sense to it.
 *
 * @param name empty for the uploaded file itself
 */
public record Sheet(String name, List<Table> candidates) {
    private static final int TELLING_NAMES = 3;
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].{0,20}[)\\]]|-?|units?|db.{0,5}|[kmg]?hz|[km]?[mws]|km/h|[mµμu]?v/m|°|deg(?:r[eé]e?s)?|%|utc|hh:mm.*");

    /** A row that names columns, and how well. */
    public record Header(Table table, Row row, int score) {
        /** Its names, each with the unit that a second row gives it. */
        public Row names() {
            return units().map(units -> new Row(
                            row.line(),
                            IntStream.range(0, row.size())
                                    .mapToObj(column -> withUnit(
                                            row.get(column), units.get(column).replaceAll("[-()\\[\\]]", "")))
                                    .toList()))
                    .orElse(row);
        }

        /** The first of the rows that {@link #forEachRow} gives. */
        public List<Row> sample() {
            Set<String> names = distinctNames();
            int[] telling = tellingColumns();
            int last = units().orElse(row).line();
            return table.sample().stream()
                    .filter(next -> next.line() > last && !isHeader(next, names, telling))
                    .toList();
        }

        /** The rows with a position that {@link #forEachRow} leaves out, since they stand above the header. */
        public List<Row> dataAbove() {
            int first = first().line();
            return table.head().stream()
                    .filter(other -> other.line() < first && DataRows.holdsPosition(other))
                    .toList();
        }

        /** For a list, which is taken whole or not at all. A title with a position in it fills fewer cells than a row. */
        public void refuseDataAbove() {
            dataAbove().stream()
                    .filter(other -> 2 * other.filled() > row.filled())
                    .findFirst()
                    .ifPresent(other -> {
                        throw Refusal.invalid(
                                "file",
                                "file.rows-above-header",
                                String.valueOf(other.line()),
                                String.valueOf(row.line()));
                    });
        }

        private static String withUnit(String name, String unit) {
            return name.isEmpty() || unit.isEmpty() ? name : name + " (" + unit + ")";
        }

        private Optional<Row> units() {
            return table.head().stream()
                    .filter(next -> next.line() > row.line())
                    .findFirst()
                    .filter(next -> !hasNumber(next) && next.values().stream().allMatch(UNIT.asMatchPredicate()));
        }

        /** The rows below it, without the repeats of it that joined files have. Joined files must agree on their columns. */
        public void forEachRow(Consumer<Row> reader) {
            Set<String> names = distinctNames();
            int[] telling = tellingColumns();
            Row first = first();
            int unitsLine = units().map(Row::line).orElse(-1);
            table.forEach(next -> {
                if (next.line() < first.line() || next.line() == unitsLine) {
                    return;
                }
                if (next.line() != row.line() && !isHeader(next, names, telling)) {
                    reader.accept(next);
                } else if (!agrees(next)) {
                    throw Refusal.invalid(
                            "file", "file.other-header", String.valueOf(Math.max(next.line(), row.line())));
                }
            });
        }

        private Set<String> distinctNames() {
            Set<String> names = new HashSet<>(row.values());
            names.remove("");
            return names;
        }

        private int[] tellingColumns() {
            return IntStream.range(0, row.size())
                    .filter(column -> !row.get(column).isEmpty())
                    .limit(TELLING_NAMES)
                    .toArray();
        }

        /** A later table's header can score higher than the first's. One just above it is only a row of titles. */
        private Row first() {
            Set<String> names = distinctNames();
            int[] telling = tellingColumns();
            List<Row> above = table.head().stream()
                    .filter(other -> other.line() < row.line())
                    .toList();
            return above.stream()
                    .limit(Math.max(0, above.size() - 1))
                    .filter(other -> isHeader(other, names, telling))
                    .findFirst()
                    .orElse(row);
        }

        /** A look at a few cells rules out nearly every row, which matters when there are millions. */
        private static boolean isHeader(Row next, Set<String> names, int[] telling) {
            for (int column : telling) {
                String cell = next.get(column);
                if (!cell.isEmpty()
                        && Character.isDigit(cell.charAt(cell.length() - 1))
                        && Character.isDigit(cell.charAt(0))) {
                    return false;
                }
                if (names.contains(cell)) {
                    return !hasNumber(next)
                            && next.values().stream()
                                            .filter(names::contains)
                                            .distinct()
                                            .count()
                                    >= Math.min(names.size(), TELLING_NAMES);
                }
            }
            return false;
        }

        private boolean agrees(Row other) {
            return IntStream.range(0, Math.min(row.size(), other.size()))
                    .allMatch(column -> row.get(column).isEmpty()
                            || other.get(column).isEmpty()
                            || row.get(column).equalsIgnoreCase(other.get(column)));
        }
    }

    private static boolean hasNumber(Row row) {
        return row.values().stream().anyMatch(cell -> !Double.isNaN(Numbers.parse(cell)));
    }

    /** For a table without a header: one in which a row of several cells passes a test before any row of names. */
    public Optional<Table> startingWith(Predicate<Row> test) {
        return candidates.stream()
                .filter(table -> table.head().stream()
                        .filter(row -> row.filled() > 3)
                        .takeWhile(Sheet::hasNumber)
                        .anyMatch(test))
                .findFirst();
    }

    /** The first of the rows that score highest, if any scores at all. Title rows above it are thus passed over. */
    public Optional<Header> header(ToIntFunction<Row> score) {
        return best(table -> table.head().stream(), score);
    }

    /**
     * The same among the rows that can name columns. A row with a position in it cannot, whatever words it holds, and
     * one below it only if it names a position.
     */
    public Optional<Header> columnHeader(ToIntFunction<Row> score) {
        return best(
                table -> {
                    int data = table.head().stream()
                            .filter(DataRows::holdsPosition)
                            .mapToInt(Row::line)
                            .findFirst()
                            .orElse(Integer.MAX_VALUE);
                    return table.head().stream().filter(row -> row.line() < data || DataRows.namesPosition(row));
                },
                score);
    }

    private Optional<Header> best(Function<Table, Stream<Row>> rows, ToIntFunction<Row> score) {
        return candidates.stream()
                .flatMap(table -> rows.apply(table).map(row -> new Header(table, row, score.applyAsInt(row))))
                .filter(header -> header.score() > 0)
                .reduce((best, next) -> next.score() > best.score() ? next : best);
    }

    /** For positions under no header: one of empty names above the first line, so that the columns can be chosen by hand. */
    public Optional<Header> emptyHeader() {
        return header(row -> row.filled() >= TELLING_NAMES && DataRows.holdsPosition(row) ? row.size() : 0)
                .map(widest -> new Header(widest.table(), new Row(0, Collections.nCopies(widest.score(), "")), 1));
    }

    public boolean hasRows() {
        return candidates.stream().anyMatch(table -> !table.head().isEmpty());
    }
}
