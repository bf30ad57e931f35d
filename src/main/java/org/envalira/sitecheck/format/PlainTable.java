package org.envalira.sitecheck.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.envalira.parsing.Numbers;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.table.Guess;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.guess.Guesses;

/** The product's own table, and any other whose columns can be understood from their names and values, or are named by the engineer. */
final class PlainTable extends TableFormat {
    private static final int FEWEST_COLUMNS = 3;
    private static final int PER_UNDERSTOOD = 10_000;
    private static final Pattern MOMENT = Pattern.compile(".{0,30}\\d:\\d\\d.{0,40}|\\d+[-/.]\\d+[-/.]\\d+");

    @Override
    public String code() {
        return "table";
    }

    @Override
    boolean recognises(Set<String> keys) {
        return keys.stream()
                        .filter(key -> !key.isEmpty() && !Character.isDigit(key.charAt(0)))
                        .count()
                >= FEWEST_COLUMNS;
    }

    @Override
    boolean isPhoneLog() {
        return false;
    }

    @Override
    List<Column> columns(Row header, Guesses guesses, MeasurementCollector collector) {
        List<Column> named = columns(header);
        List<Column> bare = guesses.withoutPrefix(row -> columns(row).size())
                .map(this::columns)
                .orElse(named);
        bare.stream()
                .filter(column -> !named.contains(column))
                .forEach(
                        column -> guesses.make(column.meaning().code(), guesses.at(column.index()), Guess.Clue.PREFIX));
        return ColumnGuesses.complete(guesses, bare, collector);
    }

    @Override
    Optional<Sheet.Header> header(Sheet sheet) {
        return super.header(sheet).or(sheet::emptyHeader);
    }

    /**
     * The row with most names that are understood; failing that, the one with most cells. One with figures and few such
     * names is more likely a reading from before the first fix.
     */
    @Override
    int score(Row row) {
        int score = super.score(row);
        if (score == 0) {
            return 0;
        }
        long figures = row.values().stream()
                .filter(cell -> !Double.isNaN(Numbers.parse(cell))
                        || MOMENT.matcher(cell).matches())
                .count();
        if (figures == 0 || score > FEWEST_COLUMNS) {
            return score * PER_UNDERSTOOD + row.size();
        }
        return figures == 1 ? 1 : 0;
    }
}
