package org.envalira.table.list;

import java.util.stream.IntStream;
import org.envalira.input.Form;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Row;

/** One row of a list. */
public record ListRow(ListTable table, Row row) {
    public int line() {
        return row.line();
    }

    /** Empty where the field has no column. */
    public String get(String field) {
        return row.get(table.columns().getOrDefault(field, ColumnChoices.NONE));
    }

    /** The name of the field's column, which may give a unit. */
    public String header(String field) {
        Integer column = table.columns().get(field);
        return column == null ? "" : table.names().get(column);
    }

    /** So that it is checked exactly like a typed one. */
    public Form asForm() {
        Form form = new Form();
        table.columns().forEach((field, column) -> form.with(field, row.get(column)));
        return form;
    }

    /** Unquoted decimal commas split a value, and shift all that follow it. */
    public boolean hasTooManyCells() {
        return IntStream.range(table.names().size(), row.size())
                .anyMatch(column -> !row.get(column).isEmpty());
    }
}
