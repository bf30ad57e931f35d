package org.envalira.table;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Watches a table's rows go by, to tell afterwards which columns had values. */
public final class FilledColumns implements Consumer<Row> {
    private final Row header;
    private final BitSet filled = new BitSet();

    public FilledColumns(Row header) {
        this.header = header;
    }

    @Override
    public void accept(Row row) {
        for (int column = filled.nextClearBit(0); column < row.size(); column = filled.nextClearBit(column + 1)) {
            filled.set(column, !row.get(column).isEmpty());
        }
    }

    /** As {@link Unread} names them. */
    public List<String> names(IntPredicate wanted) {
        return filled.stream().filter(wanted).mapToObj(header::nameOf).toList();
    }
}
