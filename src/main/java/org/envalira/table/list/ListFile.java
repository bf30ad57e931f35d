package org.envalira.table.list;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.envalira.input.Upload;
import org.envalira.parsing.CoordinatePair;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.WrittenDate;
import org.envalira.table.ColumnChoices;
import org.envalira.table.PositionNames;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Unread;
import org.envalira.table.container.Sheets;

/**
 * The tables that a file holds of one kind of list.
 *
 * @param otherSheets those that hold no such table
 */
public record ListFile(List<ListTable> tables, List<String> otherSheets) {
    private static final int SEVERAL_WORDS = 3;
    private static final int PER_UNDERSTOOD = 10;

    /** Hands over the rows of every sheet that has enough columns. */
    public static ListFile read(Upload upload, ListKind kind, ColumnChoices choices, Consumer<ListRow> reader) {
        List<ListTable> tables = new ArrayList<>();
        List<String> otherSheets = Sheets.read(upload, kind.mostMegabytes(), sheet -> {
            Sheet.Header header = sheet.columnHeader(row -> score(row, kind)).orElse(null);
            if (header == null) {
                return false;
            }
            ColumnChoices.Understanding understanding =
                    choices.apply(header.names(), kind.naming().apply(header.names()));
            boolean enough =
                    kind.enough().test(understanding.columns().keySet()) && holdsPositions(header, understanding);
            choices.propose(understanding, enough);
            if (enough) {
                header.refuseDataAbove();
                ListTable table = new ListTable(sheet.name(), header.names(), understanding);
                tables.add(table);
                header.forEachRow(row -> reader.accept(table.take(row)));
            }
            return enough;
        });
        return new ListFile(tables, otherSheets);
    }

    /** The row with most names that are understood; failing that, the first with several words, so that its columns can be chosen by hand. A row of data has none. */
    private static int score(Row row, ListKind kind) {
        int words = (int) row.values().stream()
                .filter(cell -> !cell.isEmpty() && Double.isNaN(Numbers.parse(cell)))
                .count();
        int understood = kind.naming().apply(row).size();
        boolean data = row.values().stream()
                .anyMatch(cell -> cell.contains("@") || WrittenDate.parse(cell).isPresent());
        return data || (words < 2 && understood == 0)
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
