package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.request.StepRequest;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.Organisations;
import org.envalira.input.Faults;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks the values that a step takes. */
@Component
@RequiredArgsConstructor
class StepChecks {
    private final Complaints complaints;
    private final Entries entries;
    private final Organisations organisations;
    private final Versions versions;
    private final Words words;

    CheckedStep check(Actor actor, Complaint complaint, Step step, StepRequest request, Moment now, Faults faults) {
        Turns.requireSeen(complaint, actor.code(), request.seen());
        Side side = complaint.party(actor.code()).side();
        boolean naming = step == Step.NAME_OPERATOR;
        if (step.needs("text")) {
            faults.required("text", request.text());
        }
        ReplyFinding finding = takenIf(step == Step.REPLY, "finding", request.finding(), faults);
        LocalDate notifiedOn = needed(step, "notifiedOn", request.notifiedOn(), faults);
        NoticeDates.check(
                notifiedOn, complaint.loggedOn(), complaint.history().get(0).letterOn() != null, versions, faults);
        boolean onBehalf =
                Boolean.TRUE.equals(takenIf(step.canBeOnBehalf(side), "onBehalf", request.onBehalf(), faults));
        return new CheckedStep(
                step,
                step == Step.REINSTATE
                        ? side == Side.HOME && complaint.state() == State.WITHDRAWN
                        : onBehalf || step.isOnlyOnBehalf(side),
                text(complaint, step, request, now.dayFor(actor), faults),
                chosen(actor, complaint, step, request, faults),
                finding,
                expectedOn(step, finding, request, now.dayFor(actor), faults),
                answerBy(complaint, takenIf(naming, "answerBy", request.answerBy(), faults), now.dayFor(actor), faults),
                outcome(complaint, needed(step, "outcome", request.outcome(), faults), faults),
                notifiedOn,
                into(actor, complaint, needed(step, "into", request.into(), faults), faults),
                naming || step == Step.FORWARD
                        ? ticked(actor, complaint, "entries", request.entries(), faults)
                        : List.of(),
                naming ? ticked(actor, complaint, "askConsent", request.askConsent(), faults) : List.of(),
                request.passOnConsent(),
                request.keepOthers(),
                requireNonNullElse(request.file(), List.of()));
    }

    private static @Nullable Outcome outcome(Complaint complaint, @Nullable Outcome outcome, Faults faults) {
        List<Outcome> possible = Outcome.at(complaint.furtherBorder());
        if (outcome != null && !possible.contains(outcome)) {
            faults.fault(
                    "outcome",
                    "field.not-one-of",
                    possible.stream().map(Outcome::code).toList());
        }
        return outcome;
    }

    /** Several can be named at once. */
    private List<String> chosen(Actor actor, Complaint complaint, Step step, StepRequest request, Faults faults) {
        List<OrganisationCode> several = step == Step.NAME_OPERATOR ? request.operators() : List.of();
        OrganisationCode one = several.isEmpty() && !faults.hasFault("operators")
                ? needed(step, "operator", request.operator(), faults)
                : request.operator();
        List<String> possible = operators(actor, complaint, step);
        return Stream.concat(
                        Stream.ofNullable(faults.among("operator", one, possible)),
                        several.stream().flatMap(each -> Stream.ofNullable(faults.among("operators", each, possible))))
                .distinct()
                .toList();
    }

    private static @Nullable LocalDate expectedOn(
            Step step, @Nullable ReplyFinding finding, StepRequest request, LocalDate taken, Faults faults) {
        if (finding == ReplyFinding.PLANNED) {
            faults.required("expectedOn", request.expectedOn());
        }
        LocalDate day = takenIf(
                finding == ReplyFinding.PLANNED || step == Step.GIVE_NEWS, "expectedOn", request.expectedOn(), faults);
        if (day != null && day.isBefore(taken)) {
            faults.fault("expectedOn", "field.in-the-past");
        }
        return day;
    }

    private static <V> @Nullable V needed(Step step, String field, @Nullable V value, Faults faults) {
        faults.required(field, value);
        return takenIf(step.needs(field), field, value, faults);
    }

    /** A field that the step does not take is ignored, whatever is in it. */
    private static <V> @Nullable V takenIf(boolean taken, String field, @Nullable V value, Faults faults) {
        if (!taken) {
            faults.ignore(field);
        }
        return taken ? value : null;
    }

    List<String> operators(Actor actor, Complaint complaint, Step step) {
        return step == Step.RELEASE_OPERATOR
                ? complaint.on(Side.NAMED)
                : organisations.operatorCodesBeside(actor.organisation());
    }

    static boolean needsLateReason(Complaint complaint, Step step, LocalDate taken) {
        return step.needsReasonWhenLate() && complaint.deadline().isOverdueOn(taken);
    }

    private String text(Complaint complaint, Step step, StepRequest request, LocalDate taken, Faults faults) {
        String text = requireNonNullElse(request.text(), "");
        if (!needsLateReason(complaint, step, taken)) {
            faults.ignore("lateReason");
            return text;
        }
        if (request.lateReason() == null) {
            faults.fault(
                    "lateReason",
                    "step.late-reason-needed",
                    complaint.deadline().lastDay());
        }
        return text + "\n\n" + words.say("step.late-reason", requireNonNullElse(request.lateReason(), ""));
    }

    private static @Nullable LocalDate answerBy(
            Complaint complaint, @Nullable LocalDate day, LocalDate taken, Faults faults) {
        if (day != null && day.isBefore(taken)) {
            faults.fault("answerBy", "field.in-the-past");
        } else if (day != null
                && day.isAfter(complaint.deadline().lastDay())
                && !complaint.deadline().isOverdueOn(taken)) {
            faults.fault(
                    "answerBy",
                    "step.answer-after-deadline",
                    complaint.deadline().lastDay());
        }
        return day;
    }

    private @Nullable Complaint into(Actor actor, Complaint merged, @Nullable Reference into, Faults faults) {
        return faults.lookUp(
                "into",
                into,
                reference -> complaints
                        .find(actor, reference)
                        .filter(kept ->
                                kept.id() != merged.id() && kept.origin().equals(merged.origin()))
                        .map(kept -> complaints.lock(actor, kept))
                        .filter(kept -> kept.state().isOpen()),
                Phrase.of("step.cannot-merge-into"));
    }

    private List<Entry> ticked(Actor actor, Complaint complaint, String field, List<String> ids, Faults faults) {
        List<Entry> ticked = ids.isEmpty()
                ? List.of()
                : entries.of(actor, complaint).stream()
                        .filter(entry -> ids.contains(entry.id().toString()))
                        .toList();
        if (ticked.size() < ids.size()) {
            faults.fault(field, "entry.no-such");
        }
        return ticked;
    }
}
