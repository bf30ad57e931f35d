package org.envalira.table.list;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.envalira.table.ColumnChoices;
import org.envalira.table.FilledColumns;
import org.envalira.table.Row;

/** One table of a list, with its columns as they were understood. */
public final class ListTable {
    private final String sheet;
    private final ColumnChoices.Understanding understanding;
    private final FilledColumns filled;
    private boolean monthFirst;
    private IntPredicate alsoUsed = column -> false;

    ListTable(String sheet, Row header, ColumnChoices.Understanding understanding) {
        this.sheet = sheet;
        this.understanding = understanding;
        this.filled = new FilledColumns(header);
    }

    public String sheet() {
        return sheet;
    }

    public ColumnChoices.Understanding understanding() {
        return understanding;
    }

    public Map<String, Integer> columns() {
        return understanding.columns();
    }

    public List<String> names() {
        return understanding.names();
    }

    /** For columns that are read and belong to no field, such as the minutes of a latitude. */
    public void alsoUses(IntPredicate column) {
        alsoUsed = column;
    }

    /** Whether a date such as 03/04/2025 has its month first here. */
    public boolean hasMonthFirst() {
        return monthFirst;
    }

    public void putsMonthFirst() {
        monthFirst = true;
    }

    ListRow take(Row row) {
        filled.accept(row);
        return new ListRow(this, row);
    }

    List<String> unreadColumns() {
        return filled.names(column -> !columns().containsValue(column) && !alsoUsed.test(column));
    }
}
