package org.envalira.web.complaint;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Presences;
import org.envalira.agreement.Calculation;
import org.envalira.agreement.CalculationRequest;
import org.envalira.agreement.Versions;
import org.envalira.complaint.NewComplaints;
import org.envalira.complaint.Queue;
import org.envalira.complaint.queue.SimilarTo;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Task;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderView;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.form.KeepsDraft;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.RequestRecords;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.parsing.Dates;
import org.envalira.sitecheck.Reporting;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.ThirdCountries;
import org.envalira.sitecheck.request.ComplaintWithEvidence;
import org.envalira.web.Cautions;
import org.envalira.web.entry.EntryForms;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/complaints/new")
@RequiredArgsConstructor
class ReportPage {
    private static final int SIMILAR = 5;

    private final Presences presences;
    private final NewComplaints newComplaints;
    private final Reporting reporting;
    private final Queue queue;
    private final Guidance guidance;
    private final Organisations organisations;
    private final Borders borders;
    private final ThirdCountries thirdCountries;
    private final Versions versions;
    private final Clock clock;

    @GetMapping
    @KeepsDraft
    String form(Actor actor, Form form, Model model) {
        actor.requireHandler();
        if (!form.value("again").isEmpty()) {
            // The harm has come back, so the day on which it was first seen is asked anew.
            form.defaults(new Form().with("firstSeenOn", ""))
                    .defaults(RequestRecords.asForm(newComplaints.again(actor, Reference.of(form.value("again")))));
        }
        Versions.Withdrawal ended = versions.endedBy(dayOf(actor)).orElse(null);
        if (ended != null && !actor.isAdministration() && !borders.areSeveral(actor)) {
            throw Refusal.conflict(
                    "complaint.agreement-ended", organisations.get(ended.administration()), ended.lastDay());
        }
        String country = actor.organisation().country();
        List<Organisation> operators = organisations.operatorsOf(country);
        form.defaults(new Form()
                .with("notifiedOn", ended == null || borders.areSeveral(actor) ? dayOf(actor) : null)
                .with("complainant", operators.size() == 1 ? operators.get(0).code() : null));
        model.addAttribute("operators", operators)
                .addAttribute("ended", ended)
                .addAttribute("home", organisations.administrationOf(country))
                .addAttribute(
                        "neighbour",
                        borders.areSeveral(actor)
                                ? Phrase.of("border.its-administration")
                                : organisations.partnerOf(country))
                .addAttribute(
                        "canConsent",
                        !actor.isAdministration()
                                || operators.stream()
                                        .anyMatch(operator ->
                                                !presences.of(operator.code()).here()))
                .addAttribute("deadline", deadline(actor, form));
        return "complaint/report";
    }

    private LocalDate dayOf(Actor actor) {
        return requireNonNullElse(actor.letterOn(), LocalDate.now(clock));
    }

    private LocalDate notifiedOn(Actor actor, Form form) {
        return Dates.day(form.value("notifiedOn")).orElse(dayOf(actor));
    }

    private LocalDate deadline(Actor actor, Form form) {
        LocalDate notifiedOn = notifiedOn(actor, form);
        return borders.procedureOn(border(actor, form), notifiedOn).deadline(notifiedOn);
    }

    private BorderView border(Actor actor, Form form) {
        return borders.named(actor, form.value("border"), new Form());
    }

    /** What the form says while it is being filled in: the deadline, what the channel is, and similar complaints. */
    @PostMapping("/hints")
    @SkipIdempotency
    String hints(Actor actor, Form form, Model model) {
        model.addAttribute("deadline", deadline(actor, form))
                .addAttribute("similar", queue.similar(actor, Input.from(form.with("size", SIMILAR), SimilarTo.class)));
        try {
            Calculation carrier = Calculation.of(
                    Input.from(form.with("country", actor.organisation().country()), CalculationRequest.class),
                    versions.nearest(notifiedOn(actor, form)));
            model.addAttribute("carrier", border(actor, form).further() == null ? carrier : null);
        } catch (Refusal incomplete) {
            model.addAttribute(
                    "channelFault",
                    incomplete.faults().stream()
                            .filter(fault -> fault.field().equals("channel")
                                    && !form.value("channel").isEmpty())
                            .findFirst()
                            .orElse(null));
        }
        return "complaint/hints";
    }

    @PostMapping
    @ReadsFiles
    Object report(Actor actor, Form form, Input<ComplaintWithEvidence> input) {
        if (!actor.isAdministration()) {
            EntryForms.requireConsentAnswer(form);
        }
        Supplier<Redirect> report = () -> reported(actor, form, input);
        return form.value("forward").isEmpty() || form.has("confirmed")
                ? report.get()
                : Cautions.before(
                        thirdCountries.inFiles(
                                actor,
                                border(actor, form),
                                requireNonNullElse(input.valid().siteCheck(), List.of())),
                        form,
                        report);
    }

    private Redirect reported(Actor actor, Form form, Input<ComplaintWithEvidence> input) {
        Summary complaint =
                reporting.report(actor, input, SiteChecks.UnknownDay.ASK).summary();
        return Redirect.at(
                complaint.state() == State.FORWARDED
                        ? guidance.pageFor(Task.TaskKind.WRITE, complaint)
                        : "/complaints/" + complaint.reference(),
                form.uploads().stream().anyMatch(file -> file.field().equals(Upload.SITE_CHECK))
                        ? "complaint.reported-with-evidence"
                        : "complaint.reported",
                complaint.reference(),
                complaint.timing().deadline());
    }
}
