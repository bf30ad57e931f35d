package org.envalira.complaint;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.envalira.account.Presence;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Task;
import org.envalira.directory.Actor;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/** Whom a complaint waits on, and what keeps a party from taking a step. */
final class Turns {

    /** Where the awaited step is one press, taking it is quicker than writing a plan. */
    private static final Set<State> ONE_PRESS =
            Set.of(State.REPORTED, State.FORWARDED, State.REMEDY_REPORTED, State.CLOSURE_PROPOSED);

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
                        complaint.on(Side.HOME).contains(complaint.standing().closureProposer())
                                ? Side.NEIGHBOUR
                                : Side.HOME);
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
        if (step.answersProposal() && organisation.equals(complaint.standing().closureProposer())) {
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
        if (step == Step.REMIND && toRemind(complaint, organisation).isEmpty()) {
            return Optional.of(Refusal.conflict("step.nobody-to-remind"));
        }
        if (step == Step.REMIND && day.equals(complaint.party(organisation).remindedOn())) {
            return Optional.of(Refusal.conflict("step.reminded-today"));
        }
        if (step == Step.ESCALATE && deadline.level(now) >= Step.HIGHEST_LEVEL_BY_HAND) {
            return Optional.of(Refusal.conflict("step.level-too-high", deadline.level(now)));
        }
        return Optional.empty();
    }

    /** A page that shows fewer lines of history than there are is stale. */
    static void requireSeen(Complaint complaint, String reader, @Nullable String seen) {
        long lines = complaint.history().stream()
                .filter(event -> complaint.mayKnowOf(reader, event.operator()))
                .count();
        if (seen != null && !seen.equals(String.valueOf(lines))) {
            throw Refusal.conflict("complaint.stale");
        }
    }

    static void requireOpen(Complaint complaint) {
        if (!complaint.state().isOpen()) {
            throw Refusal.conflict("complaint.ended", complaint.state());
        }
    }

    /** Nothing is written about a complaint before it exists. */
    static void requireNoLetterBefore(Complaint complaint, Actor actor) {
        LocalDate written = actor.letterOn();
        if (written != null && written.isBefore(complaint.deadline().notifiedOn())) {
            throw Refusal.invalid(
                    "letterOn",
                    "letter.before-complaint",
                    written,
                    complaint.deadline().notifiedOn());
        }
    }

    /** One link along the chain, towards whoever is awaited. Empty if that is the party itself. */
    static List<String> toRemind(Complaint complaint, String organisation) {
        Side side = complaint.party(organisation).side();
        List<String> awaited = awaited(complaint);
        int towards = awaited.isEmpty()
                ? 0
                : Integer.signum(side.linksTo(complaint.party(awaited.get(0)).side()));
        return complaint.chain().stream()
                .filter(code -> {
                    Side other = complaint.party(code).side();
                    return towards != 0
                            && side.linksTo(other) == towards
                            && (other != Side.NAMED || awaited.contains(code));
                })
                .toList();
    }

    static List<Task> tasksOf(Complaint complaint, String organisation, Moment now) {
        Party party = complaint.party(organisation);
        return Stream.of(
                        new Task(Task.TaskKind.CONSENT, party.chores().consentsAsked()),
                        new Task(Task.TaskKind.STEP, party.awaitedSince() == null ? 0 : 1),
                        new Task(
                                Task.TaskKind.PLAN,
                                awaitsPlanFrom(complaint, organisation, now) && !ONE_PRESS.contains(complaint.state())
                                        ? 1
                                        : 0),
                        new Task(Task.TaskKind.PASS, party.chores().entriesToPass()))
                .filter(task -> task.count() > 0)
                .toList();
    }

    /** The parties to which one has a letter to write. Whoever is awaited comes first. */
    static List<String> toWriteTo(Complaint complaint, String writer, Function<String, Presence> presenceOf) {
        return complaint.chain().stream()
                .filter(code -> complaint.party(code).news().isDue())
                .filter(code -> Optional.ofNullable(presenceOf.apply(code).writer())
                        .filter(found -> found.code().equals(writer))
                        .isPresent())
                .sorted(Comparator.comparing(code -> complaint.party(code).awaitedSince() == null))
                .toList();
    }
}
