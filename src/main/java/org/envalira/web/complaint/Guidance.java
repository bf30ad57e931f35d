package org.envalira.web.complaint;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Agenda;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Task;
import org.envalira.complaint.view.Timing;
import org.envalira.language.Phrase;
import org.springframework.stereotype.Component;

/** For templates, as {@code guide}: where a complaint stands for this reader, and the one obvious thing to do. */
@Component
public class Guidance {
    /** A step as a button. */
    public record Offer(Step step, Phrase label) {}

    /** The first is the obvious one if it is the reader's turn; the rest are folded away. */
    public record Offers(List<Offer> leading, List<Offer> more) {}

    /** A task in words, and the page on which it is done. */
    public record Errand(Phrase words, String path) {}

    public List<Errand> errands(Summary complaint) {
        String page = "/complaints/" + complaint.reference();
        return complaint.agenda().tasks().stream()
                .map(task -> switch (task.kind()) {
                    case STEP ->
                        new Errand(
                                Phrase.of("turn." + moment(complaint)),
                                page
                                        + obviousStep(complaint)
                                                .map(step -> "/steps/" + step.code())
                                                .orElse(""));
                    case PLAN -> new Errand(Phrase.of("escalation.to-acknowledge"), page + "/plan");
                    case CONSENT -> new Errand(Phrase.of("task.consent", task.count()), page);
                    case PASS -> new Errand(Phrase.of("task.pass", task.count()), page);
                    case WRITE ->
                        new Errand(
                                Phrase.of("notice.write-to", requireNonNull(task.organisation())),
                                page + "/letters?to=" + task.organisation().code());
                })
                .toList();
    }

    /** Where the first task of a kind is done, or else the complaint's page. */
    public String pageFor(Task.TaskKind kind, Summary complaint) {
        List<Errand> errands = errands(complaint);
        return IntStream.range(0, errands.size())
                .filter(place -> complaint.agenda().tasks().get(place).kind() == kind)
                .mapToObj(place -> errands.get(place).path())
                .findFirst()
                .orElse("/complaints/" + complaint.reference());
    }

    /** Empty where there is a choice to make first. */
    private static Optional<Step> obviousStep(Summary complaint) {
        return switch (moment(complaint)) {
            case "closure-proposed", "unexplained", "expected" -> Optional.empty();
            default ->
                leading(complaint).stream()
                        .filter(step -> step.isFor(complaint.side()))
                        .findFirst();
        };
    }

    /** A few words for the queue, where the reader has no task. */
    public Phrase turn(Summary complaint) {
        return complaint.state().isOpen()
                ? Phrase.of("turn.theirs", complaint.turn().waitingOn())
                : Phrase.of(complaint.state().key());
    }

    /** A sentence for the complaint's page. */
    public Phrase situation(ComplaintView view) {
        Summary complaint = view.summary();
        if (!view.standsAsImported()) {
            return situation(complaint);
        }
        if (!complaint.counts()) {
            return Phrase.of("situation.import-undone");
        }
        // The usual sentences tell of steps, and of texts in the timeline, that an imported complaint never had.
        Object state = complaint.outcome() == null
                ? complaint.state()
                : Phrase.of("event.value", complaint.state(), complaint.outcome());
        return complaint.state().isOpen()
                ? Phrase.of("situation.imported-open", state, complaint.turn().waitingOn())
                : Phrase.of("situation.imported", state);
    }

    private static Phrase situation(Summary complaint) {
        String whose = !complaint.state().isOpen()
                ? "situation.ended." + complaint.state().code()
                : complaint.turn().ourTurn()
                        ? "situation.ours." + moment(complaint)
                        : "situation.theirs." + complaint.state().code();
        Object outcome = complaint.outcome() == null ? Phrase.of("form.not-known") : complaint.outcome();
        return Phrase.of(whose, complaint.turn().waitingOn(), complaint.complainant(), complaint.home(), outcome);
    }

    private static String moment(Summary complaint) {
        if (complaint.state() != State.INVESTIGATING) {
            return complaint.state().code();
        }
        if (complaint.turn().remedyFailed()) {
            return "persists";
        }
        if (complaint.side() == Side.NAMED || complaint.named().isEmpty()) {
            return complaint.side() == Side.NAMED ? "named" : "investigating";
        }
        Agenda agenda = complaint.agenda();
        if (agenda.anyFound(ReplyFinding.PLANNED)) {
            return agenda.expectedOn() == null ? "planned" : "expected";
        }
        return agenda.replies().size() == complaint.named().size() && !agenda.anyFound(ReplyFinding.CORRECTED)
                ? "unexplained"
                : "replied";
    }

    public Phrase timeLeft(Summary complaint) {
        Timing timing = complaint.timing();
        if (timing.endedOn() != null) {
            return Phrase.of(timing.late() ? "time.ended-late" : "time.ended", timing.day());
        }
        return timing.overdue()
                ? Phrase.of("time.overdue", -timing.daysLeft())
                : Phrase.of("time.left", timing.daysLeft());
    }

    /** Red and amber are for the deadline alone. */
    public String tone(Summary complaint) {
        Timing timing = complaint.timing();
        return timing.late() ? "late" : timing.endedOn() != null ? "ended" : timing.daysLeft() <= 7 ? "soon" : "calm";
    }

    public long percentGone(Summary complaint) {
        return Math.min(
                100,
                Math.max(
                        2,
                        Math.round(100.0
                                * complaint.timing().day()
                                / complaint.timing().days())));
    }

    public Offers offers(ComplaintView view) {
        Summary complaint = view.summary();
        List<Step> possible = view.steps().stream()
                .filter(step ->
                        step != Step.RELEASE_OPERATOR || !complaint.named().isEmpty())
                .toList();
        List<Step> wanted = complaint.turn().ourTurn() || !complaint.state().isOpen()
                ? leading(complaint)
                : complaint.agenda().anyFound(ReplyFinding.PLANNED)
                        ? List.of(Step.REMIND, Step.GIVE_NEWS)
                        : List.of(Step.REMIND);
        List<Step> leading = wanted.stream().filter(possible::contains).toList();
        Function<Step, Offer> offer = step -> new Offer(
                step,
                step.isOnlyOnBehalf(complaint.side())
                        ? Phrase.of("step.on-behalf", step, complaint.complainant())
                        : Phrase.of(step.key()));
        return new Offers(
                leading.stream().map(offer).toList(),
                possible.stream()
                        .filter(step -> !leading.contains(step))
                        .map(offer)
                        .toList());
    }

    private static List<Step> leading(Summary complaint) {
        return switch (complaint.state()) {
            case REPORTED -> List.of(Step.FORWARD, Step.REQUEST_INFORMATION);
            case INFORMATION_REQUESTED -> List.of(Step.ANSWER);
            case FORWARDED -> List.of(Step.ACKNOWLEDGE, Step.REQUEST_DETAILS);
            case DETAILS_REQUESTED -> List.of(Step.PROVIDE_DETAILS, Step.REPLY);
            case INVESTIGATING ->
                switch (moment(complaint)) {
                    case "named" -> List.of(Step.REPLY);
                    case "investigating", "persists" -> List.of(Step.NAME_OPERATOR, Step.REPORT_REMEDY);
                    case "planned" -> List.of(Step.GIVE_NEWS, Step.REPORT_REMEDY);
                    case "expected" -> List.of(Step.REPORT_REMEDY, Step.GIVE_NEWS);
                    case "unexplained" -> List.of(Step.NAME_OPERATOR, Step.PROPOSE_CLOSURE);
                    default -> List.of(Step.REPORT_REMEDY);
                };
            case REMEDY_REPORTED -> List.of(Step.CONFIRM, Step.PERSISTS);
            case CLOSURE_PROPOSED -> List.of(Step.ACCEPT_CLOSURE, Step.DECLINE_CLOSURE);
            case RESOLVED -> List.of(Step.REOPEN);
            case REJECTED, WITHDRAWN -> List.of(Step.REINSTATE);
            case CLOSED, MERGED -> List.of();
        };
    }
}
