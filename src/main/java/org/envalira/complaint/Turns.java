package org.envalira.complaint;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;

/** Whom a complaint waits on, and what keeps a party from taking a step. */
final class Turns {

    private Turns() {}

    static List<String> awaited(Complaint complaint) {
        return switch (complaint.state()) {
            case REPORTED, DETAILS_REQUESTED -> complaint.on(Side.HOME);
            case INFORMATION_REQUESTED, REMEDY_REPORTED -> complaint.on(Side.COMPLAINANT);
            case FORWARDED -> complaint.on(Side.NEIGHBOUR);
            case INVESTIGATING -> {
                List<String> silent = complaint.on(Side.NAMED).stream()
                        .filter(code -> !complaint.party(code).replied())
                        .toList();
                yield silent.isEmpty() ? complaint.on(Side.NEIGHBOUR) : silent;
            }
            case CLOSURE_PROPOSED ->
                complaint.on(
                        complaint.on(Side.HOME).contains(complaint.closureProposer()) ? Side.NEIGHBOUR : Side.HOME);
            case RESOLVED, CLOSED, REJECTED, WITHDRAWN, MERGED -> List.of();
        };
    }

    static boolean awaitsPlanFrom(Complaint complaint, String organisation, Moment now) {
        Party party = complaint.party(organisation);
        return party.awaitedSince() != null
                && party.acknowledgedLevel() < complaint.deadline().level(now);
    }

    /** Whether it was said to persist, or reopened, and no operator has been asked or has replied since. */
    static boolean remedyFailed(Complaint complaint) {
        Set<Step> back = Set.of(Step.PERSISTS, Step.REOPEN);
        return complaint.state() == State.INVESTIGATING
                && complaint.remedyReportedOn() != null
                && complaint.history().stream()
                        .flatMap(line -> Coded.find(Step.class, line.step()).stream())
                        .filter(step -> back.contains(step) || step == Step.NAME_OPERATOR || step == Step.REPLY)
                        .reduce((earlier, later) -> later)
                        .filter(back::contains)
                        .isPresent();
    }

    /**
     * Why a party cannot take a step, if it cannot.
     *
     * @param day from which the step would count: a letter that was written in time is in time
     */
    static Optional<Refusal> obstacleTo(
            Complaint complaint, Step step, String organisation, LocalDate day, Moment now) {
        Side side = complaint.party(organisation).side();
        State state = complaint.state();
        Deadline deadline = complaint.deadline();
        if (!step.isFor(side)) {
            return Optional.of(Refusal.forbidden("step.not-yours", step));
        }
        if (!step.startsFrom(state) || complaint.isImportUndone()) {
            return Optional.of(Refusal.conflict("step.not-now", step, state));
        }
        if (step.answersProposal() && organisation.equals(complaint.closureProposer())) {
            return Optional.of(Refusal.forbidden("step.own-proposal"));
        }
        if (step == Step.REOPEN && day.isAfter(deadline.reopenUntil(now))) {
            return Optional.of(Refusal.conflict("step.reopen-lapsed", deadline.reopenUntil(now)));
        }
        if (step == Step.REINSTATE && state == State.REJECTED && side != Side.HOME) {
            return Optional.of(Refusal.forbidden("step.not-yours", step));
        }
        if (step == Step.REINSTATE && day.isAfter(deadline.reinstateUntil())) {
            return Optional.of(Refusal.conflict("step.reinstate-lapsed", deadline.reinstateUntil()));
        }
        if (step == Step.ESCALATE && deadline.level(now) >= Step.HIGHEST_LEVEL_BY_HAND) {
            return Optional.of(Refusal.conflict("step.level-too-high", deadline.level(now)));
        }
        return Optional.empty();
    }
}
