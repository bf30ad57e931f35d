package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.request.StepRequest;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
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

        List<String> readers = new ArrayList<>(
                readers(complaint, step, complaint.party(actor.code()).side(), actor.code()));
        if (step == Step.FORWARD) {
            readers.add(complaint.neighbour());
        }
        List<Entry> read =
                step == Step.FORWARD || step == Step.NAME_OPERATOR ? entries.of(actor, complaint) : List.of();
        List<EntryView> shown = entryViews.views(actor, read, entry -> complaint);
        Function<Predicate<SharingRules>, List<EntryView>> those = rule -> IntStream.range(0, read.size())
                .filter(place -> rule.test(new SharingRules(complaint, read.get(place))))
                .mapToObj(shown::get)
                .toList();
        return new Plan(
                views.view(actor, complaint),
                step,
                views.named(readers),
                views.named(step.needs("operator") ? checks.operators(actor, complaint, step) : List.of()),
                those.apply(
                        step == Step.FORWARD
                                ? SharingRules::isOptionalOnForwarding
                                : SharingRules::isFreeForNamedOperators),
                those.apply(rules -> step == Step.NAME_OPERATOR && rules.needsConsentForNamedOperators()),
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

    private CheckedStep checked(Actor actor, Complaint complaint, Step step, Input<StepRequest> input) {
        Moment now = time.now();
        requirePossible(actor, complaint, step, now);
        complaint.requireNoLetterBefore(actor);
        return input.valid((request, faults) -> checks.check(actor, complaint, step, request, now, faults));
    }

    private void take(Actor actor, Complaint complaint, CheckedStep checked, List<WritesWithFiles.Stored> files) {
        Step step = checked.step();
        Moment now = time.now();

        String operator = step == Step.REPLY ? actor.code() : checked.operator();
        HistoryLine event = described(
                HistoryLine.of(step, actor, now).onBehalf(checked.onBehalf()).about(operator), checked, complaint);
        complaint.apply(checked.by(actor.code(), now.dayFor(actor)), now);

        Side takenFor = checked.onBehalf()
                ? Side.COMPLAINANT
                : complaint.party(actor.code()).side();
        List<String> readers = readers(complaint, step, takenFor, operator);
        UUID text = writer.storeStepText(actor, complaint, checked.text(), readers, now);
        writer.storeAll(actor, complaint, files, now)
                .forEach(file -> readers.forEach(reader -> writer.giveByStep(actor, complaint, file, reader)));
        recorder.record(actor, complaint, complaint.addToHistory(event.withText(text)));
        switch (step) {
            case FORWARD -> forward(actor, complaint, checked);
            case NAME_OPERATOR -> brief(actor, complaint, checked, requireNonNull(operator));
            case RELEASE_OPERATOR -> writer.release(actor, complaint, requireNonNull(operator));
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
        if (checked.answerBy() != null) {
            return event.changing("answerBy", null, checked.answerBy());
        }
        return checked.outcome() == null
                ? event
                : event.changing("outcome", null, checked.outcome().code());
    }

    private static List<String> readers(Complaint complaint, Step step, Side takenFor, @Nullable String operator) {
        return complaint.chain().stream()
                .filter(party -> {
                    Side side = complaint.party(party).side();
                    return step.textReaders(takenFor).contains(side) && (side != Side.NAMED || party.equals(operator));
                })
                .toList();
    }

    private void forward(Actor actor, Complaint complaint, CheckedStep checked) {
        String neighbour = complaint.neighbour();
        entries.of(actor, complaint).stream()
                .filter(entry ->
                        entry.kind() == EntryKind.DESCRIPTION && entry.origin().equals(complaint.reference()))
                .forEach(description -> writer.giveByStep(actor, complaint, description, neighbour));
        checked.passed().forEach(entry -> writer.passWithStep(actor, complaint, entry, neighbour));
    }

    private void brief(Actor actor, Complaint complaint, CheckedStep checked, String operator) {
        checked.passed().forEach(entry -> writer.passWithStep(actor, complaint, entry, operator));
        checked.consentAsked().forEach(entry -> writer.askConsent(actor, complaint, entry, operator));
    }

    /** The parties across the border learn the new deadline, and nothing of the merged complaint. */
    private void merge(Actor actor, Complaint merged, Complaint kept, Moment now) {
        writer.move(actor, merged, kept);
        if (merged.deadline().notifiedOn().isBefore(kept.deadline().notifiedOn())) {
            recorder.record(actor, kept, kept.takeNoticeDateOf(merged, actor, now));
        }
    }
}
