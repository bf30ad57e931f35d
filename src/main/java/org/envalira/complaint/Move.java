package org.envalira.complaint;

import java.time.LocalDate;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.complaint.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * A step as plain values: all that {@link Complaint#apply} needs of it.
 *
 * @param organisation that takes it
 * @param day from which it counts: that of its letter, if it came by one
 * @param into the reference of the complaint that a merge keeps
 */
record Move(
        Step step,
        String organisation,
        LocalDate day,
        @Nullable String operator,
        @Nullable LocalDate answerBy,
        @Nullable Outcome outcome,
        @Nullable LocalDate notifiedOn,
        @Nullable String into,
        @Nullable ReplyFinding finding,
        @Nullable LocalDate expectedOn) {

    static Move of(Step step, String organisation, LocalDate day) {
        return new Move(step, organisation, day, null, null, null, null, null, null, null);
    }

    Move about(@Nullable String namedOperator) {
        return new Move(
                step, organisation, day, namedOperator, answerBy, outcome, notifiedOn, into, finding, expectedOn);
    }
}
