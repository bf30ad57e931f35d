package org.envalira.table.list;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.envalira.input.Form;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Row;

/**
 * How one kind of list is understood.
 *
 * @param fields those that a person can choose a column for
 * @param naming gives the position of each field that a header names
 * @param enough whether a table with these fields can be read
 */
public record ListKind(
        String name,
        int mostMegabytes,
        List<String> fields,
        Function<Row, Map<String, Integer>> naming,
        Predicate<Set<String>> enough) {
    public ColumnChoices choices(Form form, Function<String, Map<String, Integer>> remembered) {
        ColumnChoices choices = new ColumnChoices(name, fields, form, remembered);
        form.check();
        return choices;
    }
}
