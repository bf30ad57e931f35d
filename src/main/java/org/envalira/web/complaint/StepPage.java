package org.envalira.web.complaint;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.Queue;
import org.envalira.complaint.Steps;
import org.envalira.complaint.request.StepRequest;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.http.Redirect;
import org.envalira.http.security.Access;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.web.Choice;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** Each step has a page of its own, which says what will follow and who will read what: that is its confirmation. */
@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/complaints/{reference}/steps/{step}")
@RequiredArgsConstructor
class StepPage {
    private static final Paging MOST_TO_CHOOSE_FROM = new Paging(0, 100);

    private final Steps steps;
    private final EntryQueries entryQueries;
    private final Queue queue;

    @GetMapping
    String form(Actor actor, @PathVariable Reference reference, @PathVariable Step step, Form form, Model model) {
        Steps.Plan plan = steps.plan(actor, reference, step);
        Summary complaint = plan.complaint().summary();
        List<EntryView> entries = entryQueries.entriesOf(actor, reference);
        List<EntryView> passable = switch (plan.step()) {
            case FORWARD ->
                entries.stream()
                        .filter(entry -> entry.kind() != EntryKind.DESCRIPTION || entry.mergedFrom() != null)
                        .toList();
            case NAME_OPERATOR ->
                entries.stream()
                        .filter(entry -> entry.options().ours() || consentedInAdvance(entry))
                        .toList();
            default -> List.of();
        };
        form.defaults(new Form()
                .with(
                        "operator",
                        plan.operators().size() == 1 ? plan.operators().get(0).code() : null));
        model.addAttribute("plan", plan)
                .addAttribute("c", complaint)
                .addAttribute("step", plan.step())
                .addAttribute("passable", passable)
                .addAttribute(
                        "askable",
                        plan.step() != Step.NAME_OPERATOR
                                ? List.of()
                                : entries.stream()
                                        .filter(entry -> !passable.contains(entry)
                                                && !entry.owner()
                                                        .country()
                                                        .equals(actor.organisation()
                                                                .country()))
                                        .toList())
                .addAttribute("outcomes", List.of(Outcome.values()))
                .addAttribute("mergeTargets", plan.step() == Step.MERGE ? mergeTargets(actor, complaint) : List.of());
        return "complaint/step";
    }

    private static boolean consentedInAdvance(EntryView entry) {
        return entry.options()
                .consents()
                .getOrDefault(OrganisationAdministration.NAMED_OPERATORS, Consent.DECLINED)
                .allows();
    }

    /** Null where there are too many to choose from, so that the reference is typed. */
    private @Nullable List<Choice> mergeTargets(Actor actor, Summary complaint) {
        Listing<Summary> open = queue.open(actor, MOST_TO_CHOOSE_FROM);
        if (MOST_TO_CHOOSE_FROM.hasMore(open.total())) {
            return null;
        }
        return open.items().stream()
                .filter(other -> other.complainant().equals(complaint.complainant())
                        && !other.reference().equals(complaint.reference()))
                .map(other -> new Choice(
                        other.reference(),
                        other.reference() + " · " + other.subject().title()))
                .toList();
    }

    @PostMapping
    Redirect take(Actor actor, @PathVariable Reference reference, @PathVariable Step step, Input<StepRequest> input) {
        Summary complaint = steps.take(actor, reference, step, input).summary();
        return Redirect.at(
                "/complaints/" + complaint.reference(),
                complaint.state().isOpen() && !complaint.turn().ourTurn() ? "step.done-waiting" : "step.done",
                complaint.turn().waitingOn());
    }
}
