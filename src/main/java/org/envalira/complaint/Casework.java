package org.envalira.complaint;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.AccountView;
import org.envalira.account.member.Members;
import org.envalira.agreement.Versions;
import org.envalira.complaint.request.Amendment;
import org.envalira.complaint.request.Assignment;
import org.envalira.complaint.request.EscalationPlan;
import org.envalira.complaint.request.OwnReference;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderView;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisation;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a party does to a complaint besides its steps. */
@Service
@Transactional
@RequiredArgsConstructor
public class Casework {
    private final Complaints complaints;
    private final EntryWriter writer;
    private final ComplaintRecorder recorder;

    private final ComplaintViews views;
    private final Members members;
    private final Borders borders;
    private final Entries entries;
    private final Versions versions;
    private final Moment.Source time;

    @Transactional(readOnly = true)
    public ComplaintView view(Actor actor, Reference reference) {
        return views.view(actor, complaints.get(actor, reference));
    }

    @Transactional(readOnly = true)
    public ComplaintView toAmend(Actor actor, Reference reference) {
        return views.view(actor, amendable(actor, complaints.get(actor, reference)));
    }

    /** Fields that are left out keep their values. The history keeps the old ones. */
    public ComplaintView amend(Actor actor, Reference reference, Input<Amendment> input) {
        Complaint complaint = amendable(actor, complaints.getForChange(actor, reference));

        ComplaintDetails subject = input.withDefaults(complaint.subject()).valid((request, faults) -> {
            Turns.requireSeen(complaint, actor.code(), request.seen());
            Turns.requireNoLetterBefore(complaint, actor);
            return request.details().checked(versions.latest().knownBands(), null, faults);
        });
        Optional<BorderView> moved = input.withDefaults(complaint.subject())
                .valid((request, faults) -> otherBorder(actor, complaint, request.border(), faults));
        Moment now = time.now();
        HistoryLine line = HistoryLine.of(HistoryLineView.Aside.AMEND, actor, now);
        recorder.record(actor, complaint, complaint.amend(subject, line));
        moved.ifPresent(border -> recorder.record(
                actor,
                complaint,
                complaint.moveTo(
                        border, borders.procedureOn(border, complaint.deadline().notifiedOn()), line, now)));
        return views.view(actor, complaint);
    }

    /** A site check was read for its border, and cannot follow to another. */
    private Optional<BorderView> otherBorder(Actor actor, Complaint complaint, @Nullable String code, Faults faults) {
        BorderView border = borders.named(actor, code, faults);
        if (code == null || Objects.equals(border.further(), complaint.furtherBorder())) {
            return Optional.empty();
        }
        if (complaint.isForwarded()) {
            faults.fault("border", "border.fixed");
        } else if (entries.hasAny(complaint, List.of(EntryKind.SITE_CHECK, EntryKind.STATION))) {
            faults.fault("border", "border.has-evidence");
        } else if (border.further() == null
                && versions.endedBy(complaint.deadline().notifiedOn()).isPresent()) {
            faults.fault("border", "register.not-in-force");
        }
        return Optional.of(border);
    }

    private static Complaint amendable(Actor actor, Complaint complaint) {
        actor.requireHandler();
        if (!complaint.party(actor.code()).side().isAtHome()) {
            throw Refusal.forbidden("complaint.not-yours-to-amend");
        }
        Turns.requireOpen(complaint);
        return complaint;
    }

    /** To one of the organisation's own handlers, or to nobody. No other party learns of it. */
    public ComplaintView assign(Actor actor, Reference reference, Input<Assignment> input) {
        Complaint complaint = complaints.getForChange(actor, reference);
        actor.requireHandler();
        List<AccountView> handlers = members.colleaguesOf(actor).handlers();
        UUID assignee = input.valid((request, faults) -> Optional.ofNullable(faults.lookUp(
                        "assignee",
                        request.assignee(),
                        typed -> handlers.stream()
                                .filter(handler -> typed.equals(handler.id().toString())
                                        || typed.equalsIgnoreCase(handler.email()))
                                .map(AccountView::id)
                                .findFirst(),
                        Phrase.of("complaint.no-such-assignee"))))
                .orElse(null);
        recorder.record(actor, complaint, complaint.assign(actor.code(), assignee));
        return views.view(actor, complaint);
    }

    /** Also after the complaint has ended. An administration's is read by the other; an operator's by itself alone. */
    public ComplaintView refer(Actor actor, Reference reference, Input<OwnReference> input) {
        Complaint complaint = complaints.getForChange(actor, reference);
        actor.requireHandler();
        recorder.record(
                actor, complaint, complaint.refer(actor.code(), input.valid().text()));
        return views.view(actor, complaint);
    }

    /** Who will read the plan with which an escalation is acknowledged. */
    @Transactional(readOnly = true)
    public List<Organisation> planReaders(Actor actor, Reference reference) {
        return views.named(planReaders(actor, complaints.get(actor, reference), time.now()));
    }

    /** An operator's plan goes to its administration; an administration's to the other, or before that to the complainant. */
    private static List<String> planReaders(Actor actor, Complaint complaint, Moment now) {
        actor.requireHandler();
        if (!Turns.awaitsPlanFrom(complaint, actor.code(), now)) {
            throw Refusal.conflict("escalation.nothing-to-acknowledge");
        }
        Side other = switch (complaint.party(actor.code()).side()) {
            case COMPLAINANT, NEIGHBOUR -> Side.HOME;
            case NAMED -> Side.NEIGHBOUR;
            case HOME -> complaint.isForwarded() ? Side.NEIGHBOUR : Side.COMPLAINANT;
        };
        return List.of(actor.code(), complaint.on(other).get(0));
    }

    public ComplaintView acknowledgeEscalation(Actor actor, Reference reference, Input<EscalationPlan> input) {
        Complaint complaint = complaints.getForChange(actor, reference);
        Moment now = time.now();
        List<String> readers = planReaders(actor, complaint, now);
        Turns.requireNoLetterBefore(complaint, actor);
        UUID plan = writer.storeStepText(actor, complaint, input.valid().text(), readers, now);
        recorder.record(actor, complaint, complaint.acknowledgeEscalation(actor, plan, now));
        return views.view(actor, complaint);
    }
}
