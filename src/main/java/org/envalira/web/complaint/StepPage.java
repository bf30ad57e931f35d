package org.envalira.web.complaint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.Queue;
import org.envalira.complaint.Steps;
import org.envalira.complaint.request.StepRequest;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Task;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.form.KeepsDraft;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.language.Phrase;
import org.envalira.sitecheck.FollowedCells;
import org.envalira.sitecheck.SavedAssessments;
import org.envalira.sitecheck.ThirdCountries;
import org.envalira.web.Cautions;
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
    private final Guidance guidance;
    private final FollowedCells cells;
    private final StepProposals proposals;
    private final SavedAssessments assessments;
    private final ThirdCountries thirdCountries;

    @GetMapping
    @KeepsDraft
    String form(Actor actor, @PathVariable Reference reference, @PathVariable Step step, Form form, Model model) {
        Steps.Plan plan = steps.plan(actor, reference, step);
        Summary complaint = plan.complaint().summary();
        List<EntryView> entries = entryQueries.entriesOf(actor, reference);
        Map<Organisation, Double> exceeding = isNaming(step) ? exceeding(actor, plan, entries) : Map.of();
        form.defaults(proposals.of(plan, exceeding));
        boolean answers = complaint.turn().ourTurn() && !step.keepsTurns();
        model.addAttribute("plan", plan)
                .addAttribute("naming", isNaming(step))
                .addAttribute("cells", answers ? cells.of(actor, plan.complaint(), entries) : List.of())
                .addAttribute(
                        "toAnswer", answers ? StepProposals.toAnswer(actor, plan.complaint(), entries) : List.of())
                .addAttribute("findings", List.of(ReplyFinding.values()))
                .addAttribute("exceeding", exceeding)
                .addAttribute("c", complaint)
                .addAttribute("step", plan.step())
                .addAttribute("reinstateDays", Step.REINSTATE_DAYS)
                .addAttribute("outcomes", Outcome.at(complaint.furtherBorder()))
                .addAttribute("mergeTargets", plan.step() == Step.MERGE ? mergeTargets(actor, complaint) : List.of());
        return "complaint/step";
    }

    private static boolean isNaming(Step step) {
        return step == Step.NAME_OPERATOR || step == Step.ACKNOWLEDGE;
    }

    /** The operators that could be named and whose cells exceed, each with its margin, the highest first. */
    private Map<Organisation, Double> exceeding(Actor actor, Steps.Plan plan, List<EntryView> entries) {
        Map<Organisation, Double> exceeding = new LinkedHashMap<>();
        assessments.excessByNetwork(actor, entries).entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(network -> plan.operators().stream()
                        .filter(operator -> operator.networks().contains(network.getKey()))
                        .forEach(operator -> exceeding.putIfAbsent(operator, network.getValue())));
        return exceeding;
    }

    /** Null where there are too many to choose from, so that the reference is typed. */
    private @Nullable List<Choice> mergeTargets(Actor actor, Summary complaint) {
        Listing<Summary> open = queue.open(actor, MOST_TO_CHOOSE_FROM);
        if (MOST_TO_CHOOSE_FROM.hasMore(open.total())) {
            return null;
        }
        return open.items().stream()
                .filter(other -> other.complainant().equals(complaint.complainant())
                        && other.border().equals(complaint.border())
                        && !other.reference().equals(complaint.reference()))
                .map(other -> new Choice(
                        other.reference(),
                        other.reference() + " · " + other.subject().title()))
                .toList();
    }

    @PostMapping
    @ReadsFiles
    Object take(
            Actor actor,
            @PathVariable Reference reference,
            @PathVariable Step step,
            Form form,
            Input<StepRequest> input) {
        if (form.has("again")) {
            // One press on the complaint's page: the evidence goes along as it would from the form.
            Steps.Plan plan = steps.plan(actor, reference, step);
            form.with("entries", StepProposals.evidenceAmong(plan.passable()))
                    .with("askConsent", StepProposals.evidenceAmong(plan.askable()))
                    .with("passOnConsent", true);
        }
        StepRequest sent = input.attempt((request, faults) -> request).result();
        requireChoices(step, sent, form);
        Supplier<Redirect> take = () -> taken(
                step == Step.ACKNOWLEDGE && !sent.operators().isEmpty()
                        ? steps.acknowledgeAndName(actor, reference, input)
                        : steps.take(actor, reference, step, input));
        return Cautions.before(caution(actor, reference, step, sent), form, take);
    }

    /** What the page asks for, and the API does not. */
    private static void requireChoices(Step step, StepRequest sent, Form form) {
        if (step == Step.REPLY && sent.finding() == null) {
            form.fault("finding", "field.required");
        }
        boolean forOperators = sent.text() != null || form.hasUpload();
        if (sent.operators().isEmpty()
                && sent.operator() == null
                && (step == Step.NAME_OPERATOR || (step == Step.ACKNOWLEDGE && forOperators))) {
            form.ignore("operator");
            form.fault("operators", step == Step.ACKNOWLEDGE ? "step.message-to-nobody" : "field.required");
        }
    }

    private Optional<Phrase> caution(Actor actor, Reference reference, Step step, StepRequest request) {
        if (step != Step.FORWARD && !isNaming(step)) {
            return Optional.empty();
        }
        Steps.Plan plan = steps.plan(actor, reference, step);
        List<EntryView> entries = entryQueries.entriesOf(actor, reference);

        Predicate<EntryView> passed =
                entry -> request.entries().contains(entry.id().toString());
        List<EntryView> left = Stream.concat(plan.passable().stream(), plan.askable().stream())
                .filter(passed.negate())
                .filter(entry -> !request.askConsent().contains(entry.id().toString()))
                .toList();
        Stream<Organisation> reader = step == Step.FORWARD
                ? Stream.of(plan.complaint().summary().neighbour())
                : plan.operators().stream().filter(operator -> request.names(operator.code()));
        Optional<Phrase> third = step == Step.FORWARD
                ? thirdCountries.inEntries(
                        actor,
                        plan.complaint().summary(),
                        entries.stream().filter(passed).toList())
                : Optional.empty();
        return Stream.concat(
                        third.stream(),
                        reader.flatMap(to -> Stream.concat(
                                Cautions.ofCompetitors(
                                        entries.stream().filter(passed).toList(),
                                        to,
                                        plan.complaint().history())
                                        .stream(),
                                Cautions.ofLeftBehind(left, to).stream())))
                .reduce((first, second) -> Phrase.of("caution.both", first, second));
    }

    /** A step means nothing to a party with no account until it is written to, so that comes next. */
    private Redirect taken(ComplaintView after) {
        Summary complaint = after.summary();
        return Redirect.at(
                guidance.pageFor(Task.TaskKind.WRITE, complaint),
                complaint.state().isOpen() && !complaint.turn().ourTurn() ? "step.done-waiting" : "step.done",
                complaint.turn().waitingOn());
    }
}
