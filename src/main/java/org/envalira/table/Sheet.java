package org.envalira.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * A text file or a worksheet. A text file's separator cannot be told from its bytes alone (decimal commas are as
 * regular as separators), so each candidate is offered and the reader takes the one that makes sense to it.
 *
 * @param name empty for the uploaded file itself
 */
public record Sheet(String name, List<Table> candidates) {
    /** A row that names columns, and how well. */
    public record Header(Table table, Row row, int score) {
        /** The rows below it, without the repeats of it that joined files have. */
        public void forEachRow(Consumer<Row> reader) {
            List<String> names = row.values();
            table.forEach(next -> {
                if (next.line() > row.line() && !repeats(next, names)) {
                    reader.accept(next);
                }
            });
        }

        private static boolean repeats(Row next, List<String> names) {
            for (int column = 0; column < Math.min(names.size(), 3); column++) {
                if (!next.get(column).equals(names.get(column))) {
                    return false;
                }
            }
            return true;
        }
    }

    /** For a table without a header: the one whose first row of several cells passes a test. */
    public Optional<Table> startingWith(Predicate<Row> test) {
        return candidates.stream()
                .filter(table -> table.head().stream()
                        .filter(row -> row.values().stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count()
                                > 3)
                        .limit(1)
                        .anyMatch(test))
                .findFirst();
    }

    /** The first of the rows that score highest, if any scores at all. Title rows above it are thus passed over. */
    public Optional<Header> header(ToIntFunction<Row> score) {
        return candidates.stream()
                .flatMap(table -> table.head().stream().map(row -> new Header(table, row, score.applyAsInt(row))))
                .filter(header -> header.score() > 0)
                .reduce((best, next) -> next.score() > best.score() ? next : best);
    }
}
