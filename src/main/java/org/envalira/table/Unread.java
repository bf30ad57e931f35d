package org.envalira.table;

import java.util.List;
import org.envalira.input.Form;
import org.envalira.parsing.Texts;

/**
 * What holds values in a file and was not used.
 *
 * @param columns by name; one without a name by its place, as "#7"
 * @param sheets of a workbook, files of an archive, and kinds of shape in a map
 */
public record Unread(List<String> columns, List<String> sheets) {
    public static final Unread NOTHING = new Unread(List.of(), List.of());

    private static final int MOST_NAMED = Table.MOST_COLUMNS;

    public Unread {
        columns = bounded(columns);
        sheets = bounded(sheets);
    }

    private static List<String> bounded(List<String> names) {
        return names.stream()
                .map(name -> Texts.start(name, Form.LINE))
                .distinct()
                .limit(MOST_NAMED)
                .toList();
    }
}
