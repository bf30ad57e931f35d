package org.envalira.complaint;

import java.time.LocalDate;
import java.util.Comparator;

/**
 * A complaint's place in a queue.
 *
 * @param day its deadline, or its last day if it has ended
 */
record QueueRow(long id, Tab tab, LocalDate day) {
    /** The nearest deadline first; then those that have ended, the latest first. */
    static final Comparator<QueueRow> OPEN_FIRST = Comparator.comparing((QueueRow row) -> row.tab == Tab.ENDED)
            .thenComparingLong(row -> row.tab == Tab.ENDED ? -row.day.toEpochDay() : row.day.toEpochDay())
            .thenComparingLong(row -> row.tab == Tab.ENDED ? -row.id : row.id);

    boolean isIn(Tab wanted, LocalDate today) {
        return wanted.parts().contains(tab) && (wanted != Tab.OVERDUE || day.isBefore(today));
    }
}
