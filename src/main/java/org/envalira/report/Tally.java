package org.envalira.report;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.Summary;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * The figures of some complaints.
 *
 * @param settled resolved, or closed by agreement
 * @param percentInTime of those that were settled in time or are late; null where there are none
 * @param medianDays until they were settled
 * @param notCovered those whose band and technology had no agreed limit
 */
public record Tally(
        Phrase name,
        int complaints,
        long open,
        long settled,
        long late,
        @Nullable Integer percentInTime,
        @Nullable Double medianDays,
        long notCovered) {
    /** Rounding never makes it all or none. */
    static @Nullable Integer percentInTime(int inTime, int late) {
        if (inTime + late == 0) {
            return null;
        }
        int percent = (int) Math.round(100.0 * inTime / (inTime + late));
        return Math.max(inTime > 0 ? 1 : 0, Math.min(late > 0 ? 99 : 100, percent));
    }

    /** Takes complaints one by one, and keeps none of them. */
    static final class Counter {
        private final Map<Integer, Integer> settledByDays = new TreeMap<>();
        private int complaints;
        private int open;
        private int settled;
        private int late;

        private int inTime;
        private int notCovered;

        void add(Summary complaint) {
            complaints++;
            open += complaint.state().isOpen() ? 1 : 0;
            late += complaint.timing().late() ? 1 : 0;

            notCovered += complaint.lacksLimit() ? 1 : 0;
            if (complaint.state() == State.RESOLVED || complaint.state() == State.CLOSED) {
                settled++;
                inTime += complaint.timing().late() ? 0 : 1;
                settledByDays.merge(complaint.timing().day(), 1, Integer::sum);
            }
        }

        Tally named(Phrase name) {
            int[] days = settledByDays.entrySet().stream()
                    .flatMapToInt(same -> IntStream.range(0, same.getValue()).map(each -> same.getKey()))
                    .toArray();
            return new Tally(
                    name,
                    complaints,
                    open,
                    settled,
                    late,
                    percentInTime(inTime, late),
                    settled == 0 ? null : (days[(settled - 1) / 2] + days[settled / 2]) / 2.0,
                    notCovered);
        }
    }
}
