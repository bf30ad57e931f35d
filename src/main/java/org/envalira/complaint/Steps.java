package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Presences;
import org.envalira.complaint.request.StepRequest;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes a step: the change, its text, what it passes on, its history, its log and its notices are one transaction. */
@Service
@RequiredArgsConstructor
public class Steps {
    /**
     * What a step's form has to say and to offer.
     *
     * @param readers of its text; an operator that is yet to be chosen is not among them
     * @param passable the entries that can go on with it
     * @param askable those for which their owner can be asked
     */
    public record Plan(
            ComplaintView complaint,
            Step step,
            List<Organisation> readers,
            List<Organisation> operators,
            List<EntryView> passable,
            List<EntryView> askable,
            boolean needsLateReason) {}

    private final Complaints complaints;
    private final Entries entries;
    private final Presences presences;
    private final StepChecks checks;
    private final EntryWriter writer;
    private final ComplaintRecorder recorder;

    private final ComplaintViews views;
    private final EntryViews entryViews;

    private final Moment.Source time;
    private final WritesWithFiles writes;

    @Transactional(readOnly = true)
    public Plan plan(Actor actor, Reference reference, Step step) {
        Complaint complaint = complaints.get(actor, reference);
        requirePossible(actor, complaint, step, time.now());

        // Acknowledging offers to name at once, so its form is that of naming.
        Step offered = step == Step.ACKNOWLEDGE ? Step.NAME_OPERATOR : step;
        List<String> readers = new ArrayList<>(readers(actor, complaint, offered, false, List.of()));
        if (step == Step.FORWARD) {
            readers.add(complaint.neighbour());
        }
        List<Entry> read =
                step == Step.FORWARD || offered == Step.NAME_OPERATOR ? entries.of(actor, complaint) : List.of();
        List<EntryView> shown = entryViews.views(actor, read, entry -> complaint);
        Function<Predicate<SharingRules>, List<EntryView>> those = rule -> IntStream.range(0, read.size())
                .filter(place -> rule.test(new SharingRules(complaint, read.get(place))))
                .mapToObj(shown::get)
                .toList();
        return new Plan(
                views.view(actor, complaint),
                step,
                views.named(readers),
                views.named(offered.needs("operator") ? checks.operators(actor, complaint, offered) : List.of()),
                those.apply(
                        step == Step.FORWARD
                                ? SharingRules::isOptionalOnForwarding
                                : SharingRules::isFreeForNamedOperators),
                those.apply(rules -> offered == Step.NAME_OPERATOR && rules.needsConsentForNamedOperators()),
                StepChecks.needsLateReason(complaint, step, time.now().dayFor(actor)));
    }

    /** Its files get the readers of its text. */
    public ComplaintView take(Actor actor, Reference reference, Step step, Input<StepRequest> input) {
        List<Upload> files = input.hasFiles()
                ? writes.check(() -> checked(actor, complaints.get(actor, reference), step, input)
                        .files())
                : List.of();
        return writes.write(EntryContent.attachments(files), stored -> {
            Reference kept = step == Step.MERGE
                    ? input.attempt((request, faults) -> request).result().into()
                    : null;
            Complaint complaint = complaints.getForChange(actor, reference, kept);
            take(actor, complaint, checked(actor, complaint, step, input), stored);
            return views.view(actor, complaint);
        });
    }

    /** Both steps or neither. The input is that of naming. */
    public ComplaintView acknowledgeAndName(Actor actor, Reference reference, Input<StepRequest> input) {
        Function<Complaint, CheckedStep> naming =
                complaint -> checked(actor, complaint, Step.ACKNOWLEDGE, Step.NAME_OPERATOR, input);
        List<Upload> files = writes.check(
                () -> naming.apply(complaints.get(actor, reference)).files());
        return writes.write(EntryContent.attachments(files), stored -> {
            Complaint complaint = complaints.getForChange(actor, reference);
            CheckedStep named = naming.apply(complaint);
            takeBare(actor, complaint, Step.ACKNOWLEDGE, List.of());
            take(actor, complaint, named, stored);
            return views.view(actor, complaint);
        });
    }

    /** With no text. The caller holds the complaint's lock. */
    void takeBare(Actor actor, Complaint complaint, Step step, List<Entry> passed) {
        Form values = new Form().with("entries", passed.stream().map(Entry::id).toList());
        takeLocked(actor, complaint, step, Input.from(values, StepRequest.class));
    }

    void takeLocked(Actor actor, Complaint complaint, Step step, Input<StepRequest> input) {
        take(actor, complaint, checked(actor, complaint, step, input), List.of());
    }

    private CheckedStep checked(Actor actor, Complaint complaint, Step step, Input<StepRequest> input) {
        return checked(actor, complaint, step, step, input);
    }

    private CheckedStep checked(Actor actor, Complaint complaint, Step first, Step step, Input<StepRequest> input) {
        Moment now = time.now();
        requirePossible(actor, complaint, first, now);
        Turns.requireNoLetterBefore(complaint, actor);
        return input.valid((request, faults) -> checks.check(actor, complaint, step, request, now, faults));
    }

    private void take(Actor actor, Complaint complaint, CheckedStep checked, List<WritesWithFiles.Stored> files) {
        Step step = checked.step();
        Moment now = time.now();
        List<String> operators = switch (step) {
            case REPLY -> List.of(actor.code());
            case REMIND ->
                complaint.on(Side.NAMED).stream()
                        .filter(Turns.toRemind(complaint, actor.code())::contains)
                        .toList();
            default -> checked.operators();
        };
        HistoryLine event =
                described(HistoryLine.of(step, actor, now).onBehalf(checked.onBehalf()), checked, complaint);
        Move move = checked.by(actor.code(), now.dayFor(actor));
        if (step == Step.RELEASE_OPERATOR) {
            recorder.forgetReference(complaint, operators.get(0));
        }
        // Each operator has a line of its own, since none may learn of another.
        List<@Nullable String> lines =
                operators.isEmpty() ? Collections.singletonList(null) : new ArrayList<>(operators);
        lines.forEach(operator -> complaint.apply(move.about(operator), now));
        List<String> readers = readers(actor, complaint, step, checked.onBehalf(), operators);
        UUID text = writer.storeStepText(actor, complaint, checked.text(), readers, now);
        writer.storeAll(actor, complaint, files, now)
                .forEach(file -> readers.forEach(reader -> writer.giveByStep(actor, complaint, file, reader)));
        switch (step) {
            case FORWARD -> forward(actor, complaint, checked);
            case NAME_OPERATOR -> operators.forEach(operator -> brief(actor, complaint, checked, operator));
            default -> {}
        }
        if (checked.keepOthers()) {
            entries.onward(complaint)
                    .stoppedWith(actor.code())
                    .forEach(stopped -> writer.keep(actor, complaint, stopped.entry()));
        }
        lines.forEach(operator -> recorder.record(
                actor, complaint, complaint.addToHistory(event.about(operator).withText(text))));
        switch (step) {
            case RELEASE_OPERATOR -> writer.release(actor, complaint, operators.get(0));
            case MERGE -> merge(actor, complaint, requireNonNull(checked.into()), now);
            default -> {}
        }
    }

    private static void requirePossible(Actor actor, Complaint complaint, Step step, Moment now) {
        actor.requireHandler();
        Turns.obstacleTo(complaint, step, actor.code(), now.dayFor(actor), now).ifPresent(obstacle -> {
            throw obstacle;
        });
    }

    private static HistoryLine described(HistoryLine event, CheckedStep checked, Complaint complaint) {
        if (checked.notifiedOn() != null) {
            return event.changing("notifiedOn", complaint.deadline().notifiedOn(), checked.notifiedOn());
        }
        if (checked.step() == Step.GIVE_NEWS && checked.expectedOn() != null) {
            return event.changing("expectedOn", null, checked.expectedOn());
        }
        if (checked.answerBy() != null) {
            return event.changing("answerBy", null, checked.answerBy());
        }
        return checked.outcome() == null
                ? event
                : event.changing("outcome", null, checked.outcome().code());
    }

    private static List<String> readers(
            Actor actor, Complaint complaint, Step step, boolean onBehalf, List<String> operators) {
        if (step == Step.REMIND) {
            return Stream.concat(Stream.of(actor.code()), Turns.toRemind(complaint, actor.code()).stream())
                    .toList();
        }
        Set<Side> sides = step.textReaders(
                onBehalf ? Side.COMPLAINANT : complaint.party(actor.code()).side());
        return complaint.chain().stream()
                .filter(party -> {
                    Side side = complaint.party(party).side();
                    return sides.contains(side)
                            && (side != Side.NAMED || operators.contains(party) || party.equals(actor.code()));
                })
                .toList();
    }

    private void forward(Actor actor, Complaint complaint, CheckedStep checked) {
        String neighbour = complaint.neighbour();
        if (presences.of(neighbour).paired()) {
            recorder.beginCarrying(complaint);
        }
        entries.of(actor, complaint).stream()
                .filter(entry ->
                        entry.kind() == EntryKind.DESCRIPTION && entry.origin().equals(complaint.reference()))
                .forEach(description -> writer.giveByStep(actor, complaint, description, neighbour));
        checked.passed().forEach(entry -> writer.passWithStep(actor, complaint, entry, neighbour));
    }

    private void brief(Actor actor, Complaint complaint, CheckedStep checked, String operator) {
        checked.passed().forEach(entry -> writer.passWithStep(actor, complaint, entry, operator));
        checked.consentAsked()
                .forEach(entry -> writer.askConsent(actor, complaint, entry, operator, checked.passOnConsent()));
    }

    /** The parties across the border learn the new deadline, and nothing of the merged complaint. */
    private void merge(Actor actor, Complaint merged, Complaint kept, Moment now) {
        writer.move(actor, merged, kept);
        if (merged.deadline().notifiedOn().isBefore(kept.deadline().notifiedOn())) {
            recorder.record(actor, kept, kept.takeNoticeDateOf(merged, actor, now));
        }
    }
}
