package org.envalira.complaint;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.Step;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads and checks the values that a step takes. */
@Component
@RequiredArgsConstructor
class StepChecks {
    private final Complaints complaints;
    private final Entries entries;
    private final Organisations organisations;
    private final Agreement agreement;
    private final Words words;

    CheckedStep read(Actor actor, Complaint complaint, Step step, Form form, Moment now) {
        Stream.of("text", "operator", "outcome", "notifiedOn", "into")
                .filter(step::needs)
                .forEach(form::require);
        Side side = complaint.party(actor.code()).side;
        boolean naming = step == Step.NAME_OPERATOR;
        CheckedStep checked = new CheckedStep(
                step,
                step.isOnlyOnBehalf(side) || (step.canBeOnBehalf(side) && form.flag("onBehalf")),
                text(complaint, step, form, now),
                step.needs("operator") ? form.oneOf("operator", operators(actor, complaint, step)) : null,
                naming ? answerBy(complaint, form, now) : null,
                step.needs("outcome") ? form.choice("outcome", Outcome.class) : null,
                step.needs("notifiedOn") ? NoticeDates.from(form, complaint.loggedOn, agreement) : null,
                step.needs("into") ? into(actor, complaint, form) : null,
                naming || step == Step.FORWARD ? ticked(actor, complaint, form, "entries") : List.of(),
                naming ? ticked(actor, complaint, form, "askConsent") : List.of());
        form.check();
        return checked;
    }

    List<String> operators(Actor actor, Complaint complaint, Step step) {
        return step == Step.RELEASE_OPERATOR
                ? complaint.on(Side.NAMED)
                : organisations.operatorsOf(actor.organisation().country()).stream()
                        .map(Organisation::code)
                        .toList();
    }

    private String text(Complaint complaint, Step step, Form form, Moment now) {
        String text = form.text("text");
        if (!step.needsReasonWhenLate() || !complaint.deadline.isOverdue(now)) {
            return text;
        }
        if (form.value("lateReason").isEmpty()) {
            form.fault("lateReason", "step.late-reason-needed", complaint.deadline.lastDay());
        }
        return text + "\n\n" + words.say("step.late-reason", form.text("lateReason"));
    }

    private static @Nullable LocalDate answerBy(Complaint complaint, Form form, Moment now) {
        LocalDate day = form.date("answerBy");
        if (day != null && day.isBefore(now.today())) {
            form.fault("answerBy", "field.in-the-past");
        } else if (day != null && day.isAfter(complaint.deadline.lastDay()) && !complaint.deadline.isOverdue(now)) {
            form.fault("answerBy", "step.answer-after-deadline", complaint.deadline.lastDay());
        }
        return day;
    }

    private @Nullable Complaint into(Actor actor, Complaint merged, Form form) {
        return form.parsed(
                "into",
                reference -> complaints
                        .find(actor, reference)
                        .filter(kept -> kept.id != merged.id && kept.complainant.equals(merged.complainant))
                        .map(kept -> complaints.lock(actor, kept))
                        .filter(kept -> kept.state.isOpen()),
                Phrase.of("step.cannot-merge-into"));
    }

    private List<Entry> ticked(Actor actor, Complaint complaint, Form form, String field) {
        List<String> ids = form.values(field);
        List<Entry> ticked = ids.isEmpty()
                ? List.of()
                : entries.of(actor, complaint).stream()
                        .filter(entry -> ids.contains(entry.id.toString()))
                        .toList();
        if (ticked.size() < ids.size()) {
            form.fault(field, "entry.no-such");
        }
        return ticked;
    }
}
