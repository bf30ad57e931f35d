package org.envalira.table;

import java.util.List;
import java.util.function.Consumer;

/**
 * One way of splitting a sheet into rows. Blank rows are left out.
 *
 * @param head its first rows, by which it is recognised
 * @param source gives all its rows, the first ones too, once
 */
public record Table(List<Row> head, Consumer<Consumer<Row>> source) {
    static final int HEAD = 80;

    public void forEach(Consumer<Row> reader) {
        source.accept(reader);
    }
}
