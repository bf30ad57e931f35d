package org.envalira.sitecheck.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.envalira.table.ColumnNames;

/** OpenCellID's measurements, which have no channel. Its list of cells has no signal, and is no site check. */
final class OpenCellId extends TableFormat {
    @Override
    public String code() {
        return "opencellid";
    }

    @Override
    boolean recognises(Set<String> keys) {
        return keys.containsAll(List.of("mcc", "signal", "measuredat", "act"));
    }

    @Override
    Optional<Column> column(int index, String name) {
        return ColumnNames.key(name).equals("rating")
                ? Optional.of(Column.of(index, Meaning.ACCURACY, ""))
                : super.column(index, name);
    }
}
