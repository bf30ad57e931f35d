package org.envalira.complaint;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import org.envalira.agreement.Procedure;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Timing;
import org.jspecify.annotations.Nullable;

/**
 * A complaint's days. Nothing pauses or extends them, and being overdue is never stored: it follows from today.
 *
 * @param countedUntil the day that decides whether it ended late; null while it is open
 */
@Embeddable
record Deadline(
        LocalDate notifiedOn,
        @Column(name = "deadline") LocalDate lastDay,
        @Nullable LocalDate endedOn,
        @Nullable LocalDate countedUntil,
        int levelByHand) {
    static Deadline from(LocalDate notifiedOn, Procedure procedure) {
        return new Deadline(notifiedOn, procedure.deadline(notifiedOn), null, null, 0);
    }

    /** It keeps its length, whatever the agreement says by now. */
    Deadline movedTo(LocalDate day) {
        return new Deadline(day, day.plusDays(dayOf(lastDay)), endedOn, countedUntil, levelByHand);
    }

    Deadline lasting(Procedure procedure) {
        return new Deadline(notifiedOn, procedure.deadline(notifiedOn), endedOn, countedUntil, levelByHand);
    }

    Deadline ended(LocalDate day, LocalDate counted) {
        return new Deadline(notifiedOn, lastDay, day, counted, levelByHand);
    }

    Deadline withDaysOf(Deadline other) {
        return new Deadline(other.notifiedOn, other.lastDay, other.endedOn, other.countedUntil, levelByHand);
    }

    Deadline reopened() {
        return new Deadline(notifiedOn, lastDay, null, null, levelByHand);
    }

    Deadline raised(Moment now) {
        return new Deadline(notifiedOn, lastDay, endedOn, countedUntil, level(now) + 1);
    }

    boolean isOverdue(Moment now) {
        return isOverdueOn(now.today());
    }

    boolean isOverdueOn(LocalDate day) {
        return endedOn == null && day.isAfter(lastDay);
    }

    int level(Moment now) {
        return Math.max(levelByHand, now.procedure().stretchedTo(dayOf(lastDay)).levelOn(day(now)));
    }

    LocalDate reopenUntil(Moment now) {
        return Collections.max(List.of(
                lastDay, requireNonNull(endedOn).plusDays(now.procedure().reopenDays())));
    }

    LocalDate reinstateUntil() {
        return requireNonNull(endedOn).plusDays(Step.REINSTATE_DAYS);
    }

    Timing timing(Moment now) {
        boolean late = isOverdue(now) || (countedUntil != null && countedUntil.isAfter(lastDay));
        return new Timing(notifiedOn, lastDay, endedOn, day(now), dayOf(lastDay), isOverdue(now), late, level(now));
    }

    private int day(Moment now) {
        return dayOf(requireNonNullElse(countedUntil, now.today()));
    }

    private int dayOf(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(notifiedOn, date);
    }
}
