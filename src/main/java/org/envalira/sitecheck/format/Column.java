package org.envalira.sitecheck.format;

import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * A column, as understood.
 *
 * @param technology that its name belongs to, if it does to one
 * @param group of the columns that describe one cell, where a row has several; empty for the row's main cell
 * @param unit in lower case, as the header gives it; empty if it gives none
 * @param rank lower is preferred, among columns of one meaning
 */
record Column(
        int index,
        Meaning meaning,
        @Nullable Technology technology,
        String group,
        boolean serving,
        String unit,
        int rank) {
    Column in(String name, boolean ofServingCell) {
        return new Column(index, meaning, technology, name, ofServingCell, unit, rank);
    }

    Column as(Meaning other) {
        return new Column(index, other, technology, group, serving, unit, rank);
    }

    Column of(@Nullable Technology other) {
        return new Column(index, meaning, other, group, serving, unit, rank);
    }

    static Column of(int index, Meaning meaning, String unit) {
        return new Column(index, meaning, null, "", true, unit, 0);
    }
}
