package org.envalira.sitecheck.format;

import java.util.Set;
import org.envalira.table.Row;

/** The product's own table, and any other whose columns can be understood from their names or are named by the engineer. */
final class PlainTable extends TableFormat {
    private static final int FEWEST_COLUMNS = 3;
    private static final int PER_UNDERSTOOD = 10_000;

    @Override
    public String code() {
        return "table";
    }

    @Override
    boolean recognises(Set<String> keys) {
        return keys.stream()
                        .filter(key -> !key.isEmpty() && !Character.isDigit(key.charAt(0)))
                        .count()
                >= FEWEST_COLUMNS;
    }

    @Override
    boolean isPhoneLog() {
        return false;
    }

    /** The row with most names that are understood; failing that, the one with most names. */
    @Override
    int score(Row row) {
        int score = super.score(row);
        return score == 0 ? 0 : score * PER_UNDERSTOOD + row.size();
    }
}
