package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EventView;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.notice.NoticeKind;
import org.envalira.notice.Notices;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes a step: the change, its text, what it passes on, its history, its log and its notices are one transaction. */
@Service
@Transactional
public class Steps {
    /**
     * What a step's form has to say and to offer.
     *
     * @param readers of its text; an operator that is yet to be chosen is not among them
     */
    public record Plan(
            ComplaintView complaint,
            Step step,
            List<Organisation> readers,
            List<Organisation> operators,
            Organisation neighbour) {}

    private final Complaints complaints;
    private final Entries entries;
    private final Moves moves;
    private final EntryWriter writer;
    private final Chronicle chronicle;

    private final ComplaintViews views;
    private final Notices notices;
    private final Organisations organisations;
    private final Moment.Source time;
    private final QueueIndex queues;

    Steps(
            Complaints complaints,
            Entries entries,
            Moves moves,
            EntryWriter writer,
            Chronicle chronicle,
            ComplaintViews views,
            Notices notices,
            Organisations organisations,
            Moment.Source time,
            QueueIndex queues) {
        this.complaints = complaints;
        this.entries = entries;
        this.moves = moves;
        this.writer = writer;
        this.chronicle = chronicle;

        this.views = views;
        this.notices = notices;
        this.organisations = organisations;
        this.time = time;
        this.queues = queues;
    }

    @Transactional(readOnly = true)
    public Plan plan(Actor actor, String reference, String code) {
        Complaint complaint = complaints.get(actor, reference);
        Step step = possible(actor, complaint, code, time.now());
        Organisation neighbour = neighbour(complaint);
        List<String> readers =
                new ArrayList<>(readers(complaint, step, complaint.party(actor.code()).side, actor.code()));
        if (step == Step.FORWARD) {
            readers.add(neighbour.code());
        }
        return new Plan(
                views.view(actor, complaint),
                step,
                views.named(readers),
                views.named(step.needs("operator") ? moves.operators(actor, complaint, step) : List.of()),
                neighbour);
    }

    public ComplaintView take(Actor actor, String reference, String code, Form form) {
        Complaint complaint = complaints.getForChange(actor, reference);
        Moment now = time.now();
        Step step = possible(actor, complaint, code, now);
        complaint.requireSeen(actor.code(), form);
        Move move = moves.read(actor, complaint, step, form, now);

        String operator = step == Step.REPLY ? actor.code() : move.operator();
        Event event =
                described(Event.of(step, actor, now).onBehalf(move.onBehalf()).about(operator), move, complaint);
        complaint.apply(move, actor.code(), neighbour(complaint).code(), now);
        Side takenFor = move.onBehalf() ? Side.COMPLAINANT : complaint.party(actor.code()).side;
        UUID text =
                writer.storeStepText(actor, complaint, move.text(), readers(complaint, step, takenFor, operator), now);
        chronicle.record(actor, complaint, event.withText(text));
        switch (step) {
            case FORWARD -> forward(actor, complaint, move);
            case NAME_OPERATOR -> brief(actor, complaint, move, requireNonNull(operator));
            case RELEASE_OPERATOR -> release(complaint, requireNonNull(operator));
            case MERGE -> merge(actor, complaint, requireNonNull(move.into()), now);
            default -> {}
        }
        chronicle.announce(complaint, event);
        return views.view(actor, complaint);
    }

    private static Step possible(Actor actor, Complaint complaint, String code, Moment now) {
        Step step = Coded.find(Step.class, code).orElseThrow(Refusal::missing);
        actor.requireHandler();
        Optional<Refusal> obstacle = complaint.obstacleTo(step, actor.code(), now);
        if (obstacle.isPresent()) {
            throw obstacle.get();
        }
        return step;
    }

    private static Event described(Event event, Move move, Complaint complaint) {
        if (move.notifiedOn() != null) {
            return event.changing("notifiedOn", complaint.deadline.notifiedOn(), move.notifiedOn());
        }
        if (move.answerBy() != null) {
            return event.changing("answerBy", null, move.answerBy());
        }
        return move.outcome() == null
                ? event
                : event.changing("outcome", null, move.outcome().code());
    }

    private static List<String> readers(Complaint complaint, Step step, Side takenFor, @Nullable String operator) {
        return complaint.chain().stream()
                .filter(party -> {
                    Side side = complaint.party(party).side;
                    return step.textReaders(takenFor).contains(side) && (side != Side.NAMED || party.equals(operator));
                })
                .toList();
    }

    private Organisation neighbour(Complaint complaint) {
        return organisations.administrationFacing(
                organisations.get(complaint.complainant).country());
    }

    private void forward(Actor actor, Complaint complaint, Move move) {
        String neighbour = complaint.on(Side.NEIGHBOUR).get(0);
        entries.of(actor, complaint).stream()
                .filter(entry -> entry.kind == EntryKind.DESCRIPTION && entry.origin.equals(complaint.reference))
                .forEach(description -> writer.giveByStep(actor, complaint, description, neighbour));
        move.passed().forEach(entry -> writer.passQuietly(actor, complaint, entry, neighbour));
    }

    private void brief(Actor actor, Complaint complaint, Move move, String operator) {
        move.passed().forEach(entry -> writer.passQuietly(actor, complaint, entry, operator));
        move.consentAsked().forEach(entry -> writer.askConsent(actor, complaint, entry, operator));
        queues.refile(complaint);
    }

    private void release(Complaint complaint, String operator) {
        writer.release(complaint, operator);
        notices.withdraw(operator, complaint.reference);
        queues.refile(complaint);
    }

    /** The parties across the border learn the new deadline, and nothing of the merged complaint. */
    private void merge(Actor actor, Complaint merged, Complaint kept, Moment now) {
        writer.move(merged, kept);
        queues.refile(kept);
        LocalDate before = kept.deadline.lastDay();
        if (merged.deadline.notifiedOn().isBefore(kept.deadline.notifiedOn())) {
            kept.moveNoticeDate(merged.deadline.notifiedOn(), now);
            chronicle.record(
                    actor,
                    kept,
                    Event.of(EventView.Aside.MOVE_DEADLINE, actor, now)
                            .changing("deadline", before, kept.deadline.lastDay()));
            kept.chain().stream()
                    .filter(party -> !party.equals(actor.code()))
                    .forEach(party -> chronicle.tell(kept, party, NoticeKind.DEADLINE, "notice.deadline-moved"));
        }
    }
}
