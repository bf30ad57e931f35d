package org.envalira.complaint.queue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Comparator;

/**
 * A complaint's place in a queue.
 *
 * @param day its deadline, or its last day if it has ended
 */
public record QueueRow(long id, Filed tab, LocalDate day, LocalDate deadline) {
    public static final String COLUMNS = "p.complaint_id, p.tab, p.sort_day, p.deadline";

    /** Open and ended complaints alike. */
    public static final Comparator<QueueRow> BY_DEADLINE =
            Comparator.comparing(QueueRow::deadline).thenComparingLong(QueueRow::id);
    /** The nearest deadline first; then those that have ended, the latest first. */
    public static final Comparator<QueueRow> OPEN_FIRST = Comparator.comparing((QueueRow row) -> row.tab.hasEnded())
            .thenComparingLong(row -> row.tab.hasEnded() ? -row.day.toEpochDay() : row.day.toEpochDay())
            .thenComparingLong(row -> row.tab.hasEnded() ? -row.id : row.id);

    public static QueueRow from(ResultSet row, int number) throws SQLException {
        return new QueueRow(
                row.getLong(1),
                Filed.valueOf(row.getString(2)),
                row.getObject(3, LocalDate.class),
                row.getObject(4, LocalDate.class));
    }

    public boolean isIn(Tab wanted, LocalDate today) {
        return wanted.parts().contains(tab) && (wanted != Tab.OVERDUE || day.isBefore(today));
    }
}
