package org.envalira.complaint.step;

import static org.envalira.complaint.step.Rule.by;
import static org.envalira.complaint.step.Side.COMPLAINANT;
import static org.envalira.complaint.step.Side.HOME;
import static org.envalira.complaint.step.Side.NAMED;
import static org.envalira.complaint.step.Side.NEIGHBOUR;
import static org.envalira.complaint.step.State.CLOSED;
import static org.envalira.complaint.step.State.CLOSURE_PROPOSED;
import static org.envalira.complaint.step.State.DETAILS_REQUESTED;
import static org.envalira.complaint.step.State.FORWARDED;
import static org.envalira.complaint.step.State.INFORMATION_REQUESTED;
import static org.envalira.complaint.step.State.INVESTIGATING;
import static org.envalira.complaint.step.State.MERGED;
import static org.envalira.complaint.step.State.REJECTED;
import static org.envalira.complaint.step.State.REMEDY_REPORTED;
import static org.envalira.complaint.step.State.REPORTED;
import static org.envalira.complaint.step.State.RESOLVED;
import static org.envalira.complaint.step.State.WITHDRAWN;

import java.util.Optional;
import java.util.Set;
import org.envalira.language.Coded;

/** The step table. Whatever the complainant may do, its administration may do on its behalf. */
public enum Step implements Coded {
    REPORT(by(COMPLAINANT).to(REPORTED).readBy(COMPLAINANT, HOME)),
    REQUEST_INFORMATION(
            by(HOME).from(REPORTED).to(INFORMATION_REQUESTED).needs("text").readBy(COMPLAINANT, HOME)),
    ANSWER(by(COMPLAINANT)
            .from(INFORMATION_REQUESTED)
            .to(REPORTED)
            .needs("text")
            .readBy(COMPLAINANT, HOME)),
    CORRECT_NOTICE_DATE(by(HOME).from(REPORTED, INFORMATION_REQUESTED)
            .needs("text", "notifiedOn")
            .readBy(COMPLAINANT, HOME)),
    REJECT(by(HOME).from(REPORTED, INFORMATION_REQUESTED)
            .to(REJECTED)
            .needs("text")
            .readBy(COMPLAINANT, HOME)),
    MERGE(by(HOME).from(REPORTED, INFORMATION_REQUESTED)
            .to(MERGED)
            .needs("into")
            .readBy(COMPLAINANT, HOME)),
    FORWARD(by(HOME).from(REPORTED, INFORMATION_REQUESTED).to(FORWARDED).readBy(HOME, NEIGHBOUR)),
    ACKNOWLEDGE(by(NEIGHBOUR).from(FORWARDED).to(INVESTIGATING).readBy(HOME, NEIGHBOUR)),
    REQUEST_DETAILS(by(NEIGHBOUR)
            .from(FORWARDED, INVESTIGATING)
            .to(DETAILS_REQUESTED)
            .needs("text")
            .readBy(HOME, NEIGHBOUR)),
    PROVIDE_DETAILS(
            by(HOME).from(DETAILS_REQUESTED).to(INVESTIGATING).needs("text").readBy(HOME, NEIGHBOUR)),
    NAME_OPERATOR(by(NEIGHBOUR).from(INVESTIGATING).needs("operator").readBy(NEIGHBOUR, NAMED)),
    RELEASE_OPERATOR(by(NEIGHBOUR).from(INVESTIGATING).needs("operator").readBy(HOME, NEIGHBOUR)),
    REPLY(by(NAMED).from(INVESTIGATING, DETAILS_REQUESTED).needs("text").readBy(NEIGHBOUR, NAMED)),
    REPORT_REMEDY(
            by(NEIGHBOUR).from(INVESTIGATING).to(REMEDY_REPORTED).needs("text").readBy(COMPLAINANT, HOME, NEIGHBOUR)),
    CONFIRM(by(COMPLAINANT).from(REMEDY_REPORTED).to(RESOLVED).readBy(COMPLAINANT, HOME)),
    PERSISTS(by(COMPLAINANT)
            .from(REMEDY_REPORTED)
            .to(INVESTIGATING)
            .needs("text")
            .readBy(COMPLAINANT, HOME)),
    PROPOSE_CLOSURE(by(HOME, NEIGHBOUR)
            .from(FORWARDED, DETAILS_REQUESTED, INVESTIGATING, REMEDY_REPORTED)
            .to(CLOSURE_PROPOSED)
            .needs("text", "outcome")
            .readBy(COMPLAINANT, HOME, NEIGHBOUR)),
    ACCEPT_CLOSURE(by(HOME, NEIGHBOUR).from(CLOSURE_PROPOSED).to(CLOSED).readBy(HOME, NEIGHBOUR)),
    DECLINE_CLOSURE(by(HOME, NEIGHBOUR).from(CLOSURE_PROPOSED).needs("text").readBy(HOME, NEIGHBOUR)),
    WITHDRAW(by(COMPLAINANT).from(State.allOpen()).to(WITHDRAWN).needs("text").readBy(COMPLAINANT, HOME)),
    REOPEN(by(COMPLAINANT).from(RESOLVED).to(INVESTIGATING).needs("text").readBy(COMPLAINANT, HOME)),
    REINSTATE(by(COMPLAINANT, HOME).from(REJECTED, WITHDRAWN).needs("text").readBy(COMPLAINANT, HOME)),
    ESCALATE(
            by(COMPLAINANT, HOME, NEIGHBOUR).from(State.allOpen()).needs("text").readBy(HOME, NEIGHBOUR)),
    GIVE_NEWS(by(NEIGHBOUR)
            .from(INVESTIGATING, DETAILS_REQUESTED, REMEDY_REPORTED, CLOSURE_PROPOSED)
            .needs("text")
            .readBy(COMPLAINANT, HOME, NEIGHBOUR)),
    /** Its text is read by its writer and by whoever is reminded. */
    REMIND(by(COMPLAINANT, HOME, NEIGHBOUR).from(State.allOpen()));

    /** Level 3 means that the deadline has passed, so only the calendar gives it. */
    public static final int HIGHEST_LEVEL_BY_HAND = 2;

    /** For so long a rejection or a withdrawal can be taken back. */
    public static final int REINSTATE_DAYS = 14;

    private final Rule rule;

    Step(Rule rule) {
        this.rule = rule;
    }

    public boolean isFor(Side side) {
        return rule.who().contains(side) || canBeOnBehalf(side);
    }

    public boolean canBeOnBehalf(Side side) {
        return this != REMIND && side == HOME && rule.who().contains(COMPLAINANT);
    }

    public boolean isOnlyOnBehalf(Side side) {
        return canBeOnBehalf(side) && !rule.who().contains(side);
    }

    public boolean startsFrom(State state) {
        return rule.from().contains(state);
    }

    public Optional<State> leadsTo() {
        return Optional.ofNullable(rule.to());
    }

    public boolean changesState() {
        return leadsTo().isPresent() || this == DECLINE_CLOSURE || this == REINSTATE;
    }

    public boolean ends() {
        return leadsTo().filter(state -> !state.isOpen()).isPresent();
    }

    public boolean needs(String field) {
        return rule.needs().contains(field);
    }

    public boolean needsReasonWhenLate() {
        return this == REJECT || this == REPORT_REMEDY || this == PROPOSE_CLOSURE;
    }

    public boolean answersProposal() {
        return this == ACCEPT_CLOSURE || this == DECLINE_CLOSURE;
    }

    /** Of the named operators, only the one that takes the step, or that it is about, is meant. */
    public Set<Side> textReaders(Side takenFor) {
        return this == ESCALATE && takenFor == COMPLAINANT ? Set.of(COMPLAINANT, HOME) : rule.readers();
    }

    /** Whether it leaves everybody's turn as it was, so that it is no news to whoever is awaited. */
    public boolean keepsTurns() {
        return this == GIVE_NEWS || this == REMIND || this == CORRECT_NOTICE_DATE || this == ESCALATE;
    }
}
