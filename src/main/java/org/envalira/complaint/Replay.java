package org.envalira.complaint;

import java.util.List;
import java.util.Optional;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.language.Coded;

/** Works out from the history where a complaint stood before it ended, for one whose row does not say. */
final class Replay {
    private Replay() {}

    /** One that came from a register as ended already has no earlier state, and starts at the first that fits its parties. */
    static BeforeEnd untilItEnded(List<HistoryLine> history, boolean forwarded) {
        State state = forwarded ? State.FORWARDED : State.REPORTED;
        State beforeProposal = state;
        Outcome outcome = null;
        for (HistoryLine line : history) {
            Optional<Step> step = Coded.find(Step.class, line.step());
            if (step.equals(Optional.of(Step.PROPOSE_CLOSURE))) {
                beforeProposal = state;
                outcome = Coded.find(Outcome.class, String.valueOf(line.newValue()))
                        .orElse(null);
            }
            Optional<State> next = "state".equals(line.field())
                    ? Coded.find(State.class, String.valueOf(line.newValue()))
                    : step.equals(Optional.of(Step.DECLINE_CLOSURE))
                            ? Optional.of(beforeProposal)
                            : step.flatMap(Step::leadsTo);
            state = next.filter(State::isOpen).orElse(state);
        }
        return new BeforeEnd(state, state == State.CLOSURE_PROPOSED ? outcome : null);
    }
}
