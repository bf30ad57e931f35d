package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.util.function.Supplier;
import lombok.With;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.State;
import org.jspecify.annotations.Nullable;

/**
 * A complaint's state, with all that a later step may need of how it came about.
 *
 * @param expectedOn when the neighbour expects a remedy. It moves no deadline.
 * @param beforeEnd null unless it has ended, and for one that an old register or release 0.1 ended
 */
@Embeddable
@With
record Standing(
        @Enumerated(EnumType.STRING) State state,
        @Nullable LocalDate remedyReportedOn,
        @Nullable LocalDate expectedOn,
        @Enumerated(EnumType.STRING) @Nullable Outcome outcome,
        @Nullable String closureProposer,
        @Enumerated(EnumType.STRING) @Nullable State stateBeforeProposal,
        @Embedded @Nullable BeforeEnd beforeEnd) {
    static final Standing REPORTED = new Standing(State.REPORTED, null, null, null, null, null, null);

    /** @param replayed where it stood before it ended, for one that does not say */
    Standing after(Move move, Supplier<BeforeEnd> replayed) {
        Standing next = switch (move.step()) {
            case GIVE_NEWS -> move.expectedOn() == null ? this : withExpectedOn(move.expectedOn());
            case REPORT_REMEDY -> withRemedyReportedOn(move.day()).withExpectedOn(null);
            case PROPOSE_CLOSURE ->
                withOutcome(move.outcome())
                        .withClosureProposer(move.organisation())
                        .withStateBeforeProposal(state);
            case DECLINE_CLOSURE -> withState(requireNonNull(stateBeforeProposal));
            case REINSTATE -> {
                BeforeEnd before = beforeEnd != null ? beforeEnd : replayed.get();
                yield withState(before.state()).withOutcome(before.outcome());
            }
            default -> this;
        };
        State reached = move.step().leadsTo().orElse(next.state);
        return next.withState(reached)
                .withOutcome(reached == State.CLOSURE_PROPOSED || reached == State.CLOSED ? next.outcome : null)
                .withExpectedOn(reached.isOpen() ? next.expectedOn : null)
                .withBeforeEnd(reached.isOpen() ? null : new BeforeEnd(state, outcome));
    }
}
