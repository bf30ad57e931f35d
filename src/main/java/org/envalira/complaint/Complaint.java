package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.OrderColumn;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.Getter;
import org.envalira.agreement.Procedure;
import org.envalira.complaint.register.OldComplaint;
import org.envalira.complaint.register.RegisterFacts;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderView;
import org.envalira.notification.NoticeContent;
import org.jspecify.annotations.Nullable;

/** A complaint: its parties, its state, its days and its history. */
@Entity
@Getter(AccessLevel.PACKAGE)
class Complaint {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String reference;
    private String complainant;

    private String home;

    /** A party only once the complaint has been forwarded. */
    private String neighbour;

    @Column(name = "border")
    private @Nullable String furtherBorder;

    @Embedded
    private ComplaintDetails subject;

    @Embedded
    private Standing standing = Standing.REPORTED;

    /** For a complaint that came by letter, the day of that letter. */
    private LocalDate loggedOn;

    @Embedded
    private Deadline deadline;

    /** Whether parcels carry it to and from a paired installation. */
    private boolean carried;

    @Nullable
    private String mergedInto;

    @Nullable
    private String recurrenceOf;

    /** Null unless it was imported from an old register. */
    @Embedded
    @Nullable
    private RegisterFacts registerFacts;

    /** When the escalation ladder next has to look at it; null once it has ended. */
    @Nullable
    private LocalDate nextCheckOn;

    @ElementCollection
    @CollectionTable(name = "party", joinColumns = @JoinColumn(name = "complaint_id"))
    @MapKeyColumn(name = "organisation")
    @Getter(AccessLevel.NONE)
    private Map<String, Party> parties = new HashMap<>();

    @ElementCollection
    @CollectionTable(name = "event", joinColumns = @JoinColumn(name = "complaint_id"))
    @OrderColumn(name = "position")
    private List<HistoryLine> history = new ArrayList<>();

    protected Complaint() {}

    Complaint(
            String reference,
            ComplaintDetails subject,
            Origin origin,
            Deadline deadline,
            LocalDate loggedOn,
            Moment now) {
        this.reference = reference;
        this.subject = subject;
        this.complainant = origin.complainant();
        this.home = origin.home();
        this.neighbour = origin.neighbour();
        this.furtherBorder = origin.furtherBorder();
        this.loggedOn = loggedOn;
        this.deadline = deadline;
        parties.put(complainant, new Party(Side.COMPLAINANT, 0));
        parties.put(home, new Party(Side.HOME, 0));
        settle(loggedOn, now);
    }

    State state() {
        return standing.state();
    }

    @Nullable
    Outcome outcome() {
        return standing.outcome();
    }

    @Nullable
    LocalDate remedyReportedOn() {
        return standing.remedyReportedOn();
    }

    Origin origin() {
        return new Origin(complainant, home, neighbour, furtherBorder);
    }

    boolean isForwarded() {
        return parties.containsKey(neighbour);
    }

    List<HistoryLine> history() {
        return Collections.unmodifiableList(history);
    }

    LetterDays letters() {
        return new LetterDays(history);
    }

    Party party(String organisation) {
        return requireNonNull(parties.get(organisation));
    }

    Optional<Side> sideOf(String organisation) {
        return Optional.ofNullable(parties.get(organisation)).map(party -> party.side());
    }

    /** The parties in the order of the chain, the named operators as they were named. */
    List<String> chain() {
        return parties.keySet().stream()
                .sorted(Comparator.comparing((String code) -> party(code).side())
                        .thenComparing(code -> party(code).joinedAfter()))
                .toList();
    }

    List<String> on(Side side) {
        return chain().stream().filter(code -> party(code).side() == side).toList();
    }

    /** Named operators are competitors: none learns of another. */
    boolean mayKnowOf(String reader, @Nullable String namedOperator) {
        return namedOperator == null
                || namedOperator.equals(reader)
                || party(reader).side() != Side.NAMED;
    }

    List<String> chainKnownTo(String reader) {
        return chain().stream()
                .filter(code -> party(code).side() != Side.NAMED || mayKnowOf(reader, code))
                .toList();
    }

    void apply(Move move, Moment now) {
        String organisation = move.organisation();
        LocalDate day = move.day();
        State from = state();
        switch (move.step()) {
            case CORRECT_NOTICE_DATE -> moveNoticeDate(requireNonNull(move.notifiedOn()), now);
            case MERGE -> mergedInto = move.into();
            case FORWARD -> parties.put(neighbour, new Party(Side.NEIGHBOUR, history.size()));
            case NAME_OPERATOR -> ask(requireNonNull(move.operator()), move.answerBy(), day);
            case RELEASE_OPERATOR -> parties.remove(move.operator());
            case REPLY -> party(organisation).reply(day, move.finding(), move.expectedOn());
            case REMIND -> party(organisation).remind(day);
            case REOPEN, REINSTATE -> deadline = deadline.reopened();
            case ESCALATE -> deadline = deadline.raised(now);
            default -> {}
        }
        standing = standing.after(move, () -> Replay.untilItEnded(history, isForwarded()));
        if (!state().isOpen()) {
            // A confirmed remedy counts from the day it was reported: a slow confirmation makes nobody late.
            LocalDate counted = state() == State.RESOLVED ? requireNonNull(remedyReportedOn()) : day;
            deadline = deadline.ended(day, counted.isBefore(day) ? counted : day);
        }
        // Replies may be recorded in any order: the administration's turn comes with the last that was written.
        settle(move.step() == Step.REPLY ? letters().lastReplyOr(day) : day, now);
        if (state() != from) {
            party(organisation).waitedOnBy(day);
        }
    }

    void carry(boolean byParcel) {
        carried = byParcel;
    }

    /** Takes what the paired installation has decided, or worked out with it. */
    void adopt(Standing told, Deadline days, List<String> named, LocalDate day, Moment now) {
        standing = told;
        deadline = days;
        name(named, day);
        settle(day, now);
    }

    /** The line of a step that has been applied, or of the report itself. */
    Change addToHistory(HistoryLine line) {
        history.add(line);
        return new Change.StepTaken(line);
    }

    /** Each field that changes gets a line like the one that is given. */
    Change amend(ComplaintDetails details, HistoryLine line) {
        List<HistoryLine> lines = line.forEachChange(subject, details);
        Change amended = new Change.Amended(subject, lines);
        subject = details;
        history.addAll(lines);
        return amended;
    }

    /** Before it is forwarded. The line names no border, since whoever joins later must not learn of the other. */
    Change moveTo(BorderView border, Procedure procedure, HistoryLine line, Moment now) {
        neighbour = border.administration().code();
        furtherBorder = border.further();
        deadline = deadline.lasting(procedure);
        moveNoticeDate(deadline.notifiedOn(), now);
        history.add(line);
        return new Change.Amended(subject, List.of(line));
    }

    /** The lines that say so come from the paired installation too. */
    Change retitle(ComplaintDetails details) {
        Change amended = new Change.Amended(subject, List.of());
        subject = details;
        return amended;
    }

    Change refer(String organisation, @Nullable String ownReference) {
        Change referred = new Change.Referred(organisation, party(organisation).ownReference());
        party(organisation).refer(ownReference);
        return referred;
    }

    Change assign(String organisation, @Nullable UUID handler) {
        UUID before = party(organisation).assignee();
        party(organisation).assign(handler);
        return new Change.Assigned(before, handler);
    }

    /**
     * Named operators see only their own acknowledgements on their side of the border: that their administration is
     * waited on would tell them that no competitor is.
     */
    Change acknowledgeEscalation(Actor actor, @Nullable UUID plan, Moment now) {
        Party party = party(actor.code());
        party.acknowledge(deadline.level(now));
        return addToHistory(HistoryLine.of(HistoryLineView.Aside.ACKNOWLEDGE_ESCALATION, actor, now)
                .about(party.side().isAtHome() ? null : actor.code())
                .withText(plan));
    }

    /** When an older complaint is merged into this one. */
    Change takeNoticeDateOf(Complaint older, Actor actor, Moment now) {
        LocalDate before = deadline.lastDay();
        moveNoticeDate(older.deadline.notifiedOn(), now);
        HistoryLine line = HistoryLine.of(HistoryLineView.Aside.MOVE_DEADLINE, actor, now)
                .changing("deadline", before, deadline.lastDay());
        history.add(line);
        return new Change.DeadlineMoved(line);
    }

    /**
     * Takes the days of a copy of itself that {@link Recount} has made.
     *
     * @param corrections a line for each letter whose date was corrected
     */
    Change takeDaysOf(Complaint copy, List<HistoryLine> corrections, Actor actor, Moment now) {
        Deadline before = deadline;
        loggedOn = copy.loggedOn;
        standing = standing.withRemedyReportedOn(copy.remedyReportedOn());
        deadline = deadline.withDaysOf(copy.deadline);
        parties.forEach((code, party) -> party.takeDaysOf(copy.party(code)));
        moveNoticeDate(deadline.notifiedOn(), now);
        List<HistoryLine> lines =
                Recount.lines(corrections, before, deadline, HistoryLine.of(HistoryLineView.Aside.RECOUNT, actor, now));
        history.addAll(lines);
        return new Change.Recounted(lines, !before.lastDay().equals(deadline.lastDay()));
    }

    /** A line that nobody is told of. */
    Change note(HistoryLine line) {
        history.add(line);
        return new Change.Noted(line);
    }

    void recurs(@Nullable Complaint earlier) {
        recurrenceOf = earlier == null ? null : earlier.reference;
    }

    void checkAgainOn(LocalDate day) {
        nextCheckOn = day;
    }

    /** Puts a complaint of an old register where it stood there, also when a corrected row is read again. */
    void resume(OldComplaint old, Deadline from, Moment now) {
        registerFacts = old.facts();
        standing = standing.withOutcome(old.outcome());
        LocalDate endedOn = old.endedOn();
        deadline = endedOn == null ? from : from.ended(endedOn, endedOn);
        resume(old.state(), old.forwarded(), old.named(), now);
        parties.values().forEach(party -> party.acknowledge(deadline.level(now)));
    }

    void resume(State stood, boolean forwarded, List<String> named, Moment now) {
        standing = standing.withState(stood).withRemedyReportedOn(loggedOn);
        if (forwarded) {
            parties.putIfAbsent(neighbour, new Party(Side.NEIGHBOUR, history.size()));
        }
        name(named, loggedOn);
        named.forEach(operator -> ask(operator, null, loggedOn));
        settle(loggedOn, now);
    }

    private void name(List<String> named, LocalDate day) {
        on(Side.NAMED).stream().filter(operator -> !named.contains(operator)).forEach(parties::remove);
        named.stream().filter(operator -> !parties.containsKey(operator)).forEach(operator -> ask(operator, null, day));
    }

    void learnAccused(RegisterFacts otherRegister) {
        registerFacts = registerFacts == null ? null : registerFacts.orAccusedOf(otherRegister);
    }

    void undoImport(Moment now) {
        registerFacts = requireNonNull(registerFacts).undone();
        standing = standing.withState(State.WITHDRAWN).withOutcome(null);
        deadline = deadline.ended(now.today(), deadline.notifiedOn());
        settle(loggedOn, now);
    }

    boolean isImportUndone() {
        return registerFacts != null && registerFacts.importUndone();
    }

    private void moveNoticeDate(LocalDate notifiedOn, Moment now) {
        deadline = deadline.movedTo(notifiedOn);
        parties.values().forEach(party -> party.acknowledge(Math.min(party.acknowledgedLevel(), deadline.level(now))));
        settle(now.today(), now);
    }

    private void ask(String operator, @Nullable LocalDate answerBy, LocalDate today) {
        parties.computeIfAbsent(operator, code -> new Party(Side.NAMED, history.size()))
                .ask(answerBy, today);
    }

    /** Waits end and begin on the day. */
    private void settle(LocalDate day, Moment now) {
        List<String> awaited = Turns.awaited(this);
        parties.forEach((code, party) -> party.await(awaited.contains(code), day));
        nextCheckOn = state().isOpen() ? now.today() : null;
    }

    NoticeContent.About about(Moment now) {
        return new NoticeContent.About(reference, deadline.lastDay(), deadline.level(now));
    }
}
