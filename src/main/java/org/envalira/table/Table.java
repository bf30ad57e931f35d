package org.envalira.table;

import java.util.List;
import java.util.function.Consumer;

/**
 * One way of splitting a sheet into rows. Blank rows are left out.
 *
 * @param head its first rows, by which it is recognised
 * @param byCommas whether commas part its cells, so that an unquoted decimal comma parts a number
 * @param source gives all its rows, the first ones too, once
 */
public record Table(List<Row> head, boolean byCommas, Consumer<Consumer<Row>> source) {
    static final int HEAD = 80;

    public void forEach(Consumer<Row> reader) {
        source.accept(reader);
    }
}
