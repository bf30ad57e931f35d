package org.envalira.sitecheck.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Technology;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Row;
import org.envalira.table.guess.ColumnValues;
import org.envalira.table.guess.Guesses;

/** Some apps write one level into two columns, such as NR's under LTE's name too. Read twice, it would make a cell that does not exist. */
final class CopiedLevels implements UnaryOperator<Row> {
    private static final int MOST_COMPARED = 12;
    private static final double NEARLY_ALL = 0.9;

    private record Copy(Column copy, Column original) {}

    private final List<Copy> copies = new ArrayList<>();
    private final int technology;

    CopiedLevels(List<Column> columns, Guesses guesses) {
        technology = MeasurementColumns.positions(columns).getOrDefault(Meaning.TECHNOLOGY.code(), ColumnChoices.NONE);
        List<Column> levels = columns.stream()
                .filter(column -> column.meaning() == Meaning.LEVEL)
                .limit(MOST_COMPARED)
                .toList();
        for (Column original : levels) {
            for (Column copy : levels) {
                boolean otherTechnology = copy.serving()
                        && copy.group().equals(original.group())
                        && copy.technology() == Technology.LTE
                        && original.technology() == Technology.NR;
                boolean nameless = !copy.serving()
                        && columns.stream()
                                .noneMatch(
                                        other -> other.group().equals(copy.group()) && other.meaning() == Meaning.CODE);
                if (original.serving()
                        && (otherTechnology || nameless)
                        && areEqual(guesses.at(copy.index()), guesses.at(original.index()))) {
                    copies.add(new Copy(copy, original));
                }
            }
        }
    }

    /** Two levels that never move may be equal by chance. */
    private static boolean areEqual(ColumnValues one, ColumnValues other) {
        int[] both = IntStream.range(0, one.rows())
                .filter(row -> !Double.isNaN(one.numberIn(row) + other.numberIn(row)))
                .toArray();
        double[] equal = Arrays.stream(both)
                .filter(row -> one.numberIn(row) == other.numberIn(row))
                .mapToDouble(one::numberIn)
                .toArray();
        return Arrays.stream(equal).distinct().count() > 2 && equal.length >= NEARLY_ALL * both.length;
    }

    boolean any() {
        return !copies.isEmpty();
    }

    boolean involves(int column) {
        return copies.stream()
                .anyMatch(
                        pair -> pair.copy().index() == column || pair.original().index() == column);
    }

    /** The row without the copy. Where it names a technology, that one's level stays. */
    @Override
    public Row apply(Row row) {
        Row left = row;
        for (Copy pair : copies) {
            if (Numbers.parse(row.get(pair.copy().index()))
                    == Numbers.parse(row.get(pair.original().index()))) {
                boolean reversed = pair.copy().serving()
                        && Technology.named(row.get(technology)).equals(Optional.of(Technology.LTE));
                left = left.with((reversed ? pair.original() : pair.copy()).index(), "");
            }
        }
        return left;
    }
}
