package org.envalira.table.list;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.input.Upload;
import org.envalira.parsing.CoordinatePair;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.WrittenDate;
import org.envalira.table.ColumnChoices;
import org.envalira.table.DataRows;
import org.envalira.table.Guess;
import org.envalira.table.PositionNames;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Unread;
import org.envalira.table.container.Sheets;
import org.envalira.table.guess.Guesses;

/**
 * The tables that a file holds of one kind of list.
 *
 * @param otherSheets those that hold no such table, and the rows of totals
 */
public record ListFile(List<ListTable> tables, List<String> otherSheets) {
    private static final int SEVERAL_WORDS = 3;
    private static final int PER_UNDERSTOOD = 10;
    private static final int MOST_TOTALS = 500;
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(grand |sous[- ]|sub-?)?(totals?|totaux|totale|somme|suma|summe|gesamt)([ :(].{0,40})?");

    /** Hands over the rows of every sheet that has enough columns. */
    public static ListFile read(
            Upload upload, ListKind kind, ListGuesser guesser, ColumnChoices choices, Consumer<ListRow> reader) {
        List<ListTable> tables = new ArrayList<>();
        List<String> totals = new ArrayList<>();
        List<String> otherSheets = Sheets.read(upload, kind.mostMegabytes(), sheet -> {
            Sheet.Header header = sheet.columnHeader(row -> score(row, kind)).orElse(null);
            if (header == null) {
                return false;
            }
            ColumnChoices.Understanding understanding = understand(header, kind, guesser, choices);
            boolean enough =
                    kind.enough().test(understanding.columns().keySet()) && holdsPositions(header, understanding);
            choices.propose(understanding, enough);
            if (enough) {
                header.refuseDataAbove();
                ListTable table = new ListTable(sheet.name(), header.names(), understanding);
                tables.add(table);
                ColumnSums sums = new ColumnSums();
                header.forEachRow(row -> {
                    totalIn(row, sums)
                            .filter(any -> totals.size() < MOST_TOTALS)
                            .ifPresentOrElse(totals::add, () -> reader.accept(table.take(row)));
                    sums.add(row);
                });
            }
            return enough;
        });
        return new ListFile(
                tables, Stream.concat(otherSheets.stream(), totals.stream()).toList());
    }

    private static ColumnChoices.Understanding understand(
            Sheet.Header header, ListKind kind, ListGuesser guesser, ColumnChoices choices) {
        Guesses guesses = new Guesses(
                header.names(),
                header.sample().stream()
                        .filter(row -> totalIn(row, new ColumnSums()).isEmpty())
                        .toList());
        Map<String, Integer> named = kind.naming().apply(header.names());
        Map<String, Integer> columns = new LinkedHashMap<>(
                guesses.withoutPrefix(row -> kind.naming().apply(row).size())
                        .map(kind.naming())
                        .orElse(named));
        columns.forEach((field, position) -> {
            if (!named.containsValue(position)) {
                guesses.make(field.split("\\.", 2)[0], guesses.at(position), Guess.Clue.PREFIX);
            }
        });
        guesses.leaveAlone(columns.values());
        guesser.complete(guesses, columns);
        return choices.apply(header.names(), columns, guesses.made(), guesses.suspects());
    }

    /** The label of a row that sums up the others. A site can be called Total too, but it has a position, which is no sum. */
    private static Optional<String> totalIn(Row row, ColumnSums above) {
        return row.cells().stream()
                .filter(cell -> !cell.isBlank())
                .findFirst()
                .map(String::strip)
                .filter(label -> TOTAL.matcher(label).matches()
                        && (above.areIn(row) || (!DataRows.holdsPosition(row) && !holdsAddressOrDate(row))));
    }

    private static boolean holdsAddressOrDate(Row row) {
        return row.values().stream()
                .anyMatch(cell -> cell.contains("@") || WrittenDate.parse(cell).isPresent());
    }

    /** The row with most names that are understood; failing that, the first with several words, so that its columns can be chosen by hand. A row of data has none. */
    private static int score(Row row, ListKind kind) {
        int words = (int) row.values().stream()
                .filter(cell -> !cell.isEmpty() && Double.isNaN(Numbers.parse(cell)))
                .count();
        int understood = kind.naming().apply(row).size();
        return holdsAddressOrDate(row) || (words < 2 && understood == 0)
                ? 0
                : understood * PER_UNDERSTOOD + Math.min(words, SEVERAL_WORDS);
    }

    /** A column that is called "Position" may as well hold job titles. */
    private static boolean holdsPositions(Sheet.Header header, ColumnChoices.Understanding understanding) {
        Integer column = understanding.columns().get(PositionNames.POSITION);
        return column == null
                || header.table().head().stream()
                        .anyMatch(row -> CoordinatePair.parse(row.get(column)).isPresent());
    }

    /** The account, once it is known which of the tables were used. */
    public Unread unread(Predicate<ListTable> used) {
        return new Unread(
                tables.stream()
                        .filter(used)
                        .flatMap(table -> table.unreadColumns().stream())
                        .toList(),
                Stream.concat(
                                tables.stream()
                                        .filter(used.negate())
                                        .map(ListTable::sheet)
                                        .filter(name -> !name.isEmpty()),
                                otherSheets.stream())
                        .toList());
    }
}
