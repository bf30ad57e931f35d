package org.envalira.web.complaint;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.Steps;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Agenda;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.input.Form;
import org.envalira.language.Coded;
import org.envalira.language.Words;
import org.envalira.web.Cautions;
import org.springframework.stereotype.Component;

/** What a step's form starts with, so that most steps are one press. */
@Component
@RequiredArgsConstructor
class StepProposals {
    private static final int MOST_TEXTS = 4;

    private final Words words;

    /** Of the operators, those whose cells exceed come with their margins. */
    Form of(Steps.Plan plan, Map<Organisation, Double> exceeding) {
        Summary complaint = plan.complaint().summary();
        Agenda agenda = complaint.agenda();
        List<Organisation> ticked = plan.operators().size() == 1
                ? plan.operators()
                : complaint.turn().remedyFailed()
                        ? complaint.named()
                        : exceeding.keySet().stream()
                                .filter(operator -> !complaint.named().contains(operator))
                                .toList();
        Form proposed = new Form()
                .with("operators", ticked.stream().map(Organisation::code).toList())
                .with(
                        "operator",
                        plan.operators().size() == 1 ? plan.operators().get(0).code() : null)
                .with("entries", evidenceAmong(plan.passable()))
                .with("askConsent", evidenceAmong(plan.askable()));
        return switch (plan.step()) {
            case REMIND ->
                proposed.with(
                        "text",
                        words.say(
                                complaint.timing().overdue() ? "proposed.remind-overdue" : "proposed.remind",
                                complaint.timing().deadline()));
            // The complainant reads these, so they name no operator and give none of its data.
            case REPORT_REMEDY ->
                proposed.with("text", agenda.anyFound(ReplyFinding.CORRECTED) ? words.say("proposed.remedy") : null);
            case GIVE_NEWS ->
                proposed.with("text", agenda.anyFound(ReplyFinding.PLANNED) ? words.say("proposed.news") : null)
                        .with(
                                "expectedOn",
                                agenda.replies().stream()
                                        .flatMap(reply -> Stream.ofNullable(reply.expectedOn()))
                                        .max(Comparator.naturalOrder())
                                        .orElse(null));
            default -> proposed;
        };
    }

    static List<UUID> evidenceAmong(List<EntryView> entries) {
        return entries.stream().filter(Cautions::isEvidence).map(EntryView::id).toList();
    }

    /** What others have written since the reader's last step, oldest first: the queue leads straight to the step that answers it. */
    static List<EntryView> toAnswer(Actor actor, ComplaintView complaint, List<EntryView> entries) {
        Instant since = complaint.history().stream()
                .filter(line -> line.organisation().code().equals(actor.code())
                        && Coded.find(Step.class, line.step())
                                .filter(step -> !step.keepsTurns())
                                .isPresent())
                .map(HistoryLineView::at)
                .reduce(Instant.MIN, (earlier, later) -> later);
        List<EntryView> written = entries.stream()
                .filter(entry -> entry.stands()
                        && !entry.options().ours()
                        && entry.at().isAfter(since)
                        && entry.kind() != EntryKind.SITE_CHECK
                        && entry.kind() != EntryKind.STATION)
                .toList();
        return written.subList(Math.max(0, written.size() - MOST_TEXTS), written.size());
    }
}
