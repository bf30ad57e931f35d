package org.envalira.report;

import java.util.List;
import java.util.function.Predicate;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.Summary;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * The figures of some complaints.
 *
 * @param settled resolved, or closed by agreement
 * @param percentInTime of those that were settled or are overdue; null where there are none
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
    static Tally of(Phrase name, List<Summary> all) {
        int[] days = all.stream()
                .filter(Tally::isSettled)
                .mapToInt(complaint -> complaint.timing().day())
                .sorted()
                .toArray();
        long decided = days.length + count(all, complaint -> complaint.timing().overdue());
        long inTime = count(
                all, complaint -> isSettled(complaint) && !complaint.timing().late());
        return new Tally(
                name,
                all.size(),
                count(all, complaint -> complaint.state().isOpen()),
                days.length,
                count(all, complaint -> complaint.timing().late()),
                decided == 0 ? null : (int) Math.round(100.0 * inTime / decided),
                days.length == 0 ? null : (days[(days.length - 1) / 2] + days[days.length / 2]) / 2.0,
                count(all, Summary::lacksLimit));
    }

    private static boolean isSettled(Summary complaint) {
        return complaint.state() == State.RESOLVED || complaint.state() == State.CLOSED;
    }

    private static long count(List<Summary> all, Predicate<Summary> test) {
        return all.stream().filter(test).count();
    }
}
