package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.envalira.complaint.carried.CarriedComplaint;
import org.envalira.complaint.carried.CarriedLine;
import org.envalira.complaint.carried.Ledger;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.directory.Actor;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/** Brings a parcel's history into a complaint, so that both sides end in one state. {@link CarriedHistory} has the rule. It knows no database. */
final class HistoryMerge {
    /** Is told of each change as it is made. */
    interface Follower {
        void changed(String organisation, Change change);

        void released(String operator);
    }

    private final CarriedHistory history;
    private final Complaint complaint;
    private final CarriedComplaint told;
    private final String sender;
    private final Follower follower;
    private final ZoneId zone;
    private final Moment now;
    private LocalDate day;

    /** Of the complaint as the log last vouched for it. */
    private String vouched;

    private boolean crossedAnew;

    HistoryMerge(CarriedHistory history, CarriedComplaint told, Follower follower, ZoneId zone, Moment now) {
        this.history = history;
        this.complaint = history.complaint();
        this.told = told;
        this.sender = history.atHome() ? complaint.neighbour() : complaint.home();
        this.follower = follower;
        this.zone = zone;
        this.now = now;
        this.day = now.today();
        this.vouched = ComplaintChecksum.of(complaint);
    }

    /** Gives the ledger as it then stands. */
    Ledger run(Ledger ledger) {
        takeDays();
        if (history.atHome()) {
            mergeAtHome(ledger);
        } else {
            mergeAtNeighbour(ledger);
        }
        told.waits().stream()
                .filter(wait -> complaint.sideOf(wait.organisation()).isPresent())
                .forEach(wait -> complaint.party(wait.organisation()).takeDays(wait.since(), wait.days()));
        if (!Objects.equals(complaint.party(sender).ownReference(), told.ownReference())) {
            follower.changed(sender, complaint.refer(sender, told.ownReference()));
        }
        // After a restored backup, a side can differ from the other without any step that says why.
        if (!vouched.equals(ComplaintChecksum.of(complaint))) {
            add(aside(HistoryLineView.Aside.ALIGN), true);
        }
        return history.atHome() ? ledger : ledger.withHead(complaint.history().size(), told.head());
    }

    /** Whether a step of the sender's has just been found not to count, which it has yet to learn. */
    boolean hasCrossed() {
        return crossedAnew;
    }

    /** The higher escalation wins. The summary and the deadline are the complainant's side's. */
    private void takeDays() {
        Deadline ours = complaint.deadline();
        CarriedComplaint.Course course = told.course();
        if (!history.atHome() && !complaint.subject().equals(told.subject())) {
            follower.changed(sender, complaint.retitle(told.subject()));
        }
        adopt(
                complaint.standing(),
                new Deadline(
                        history.atHome() ? ours.notifiedOn() : course.notifiedOn(),
                        history.atHome() ? ours.lastDay() : course.deadline(),
                        ours.endedOn(),
                        ours.countedUntil(),
                        Math.max(ours.levelByHand(), course.levelByHand())),
                complaint.on(Side.NAMED));
    }

    private void mergeAtHome(Ledger ledger) {
        String head = history.head(ledger);
        for (CarriedLine line : history.newIn(told)) {
            boolean counts = head.equals(line.basis()) && !told.crossed().contains(line.id());
            if (CarriedHistory.changesState(line.step()) && !(counts && isPossible(line))) {
                add(stored(line), false);
                cross(complaint.history().size() - 1);
                crossedAnew |= !told.crossed().contains(line.id());
            } else {
                take(line);
            }
        }
        // Naming and replying stand even where the complaint has ended here meanwhile.
        List<CarriedComplaint.Wait> named = told.waits().stream()
                .filter(wait -> !wait.organisation().equals(sender))
                .toList();
        Standing standing = complaint.standing();
        adopt(
                standing.state() == told.course().state()
                        ? standing.withExpectedOn(told.course().expectedOn())
                        : standing,
                complaint.deadline(),
                named.stream().map(CarriedComplaint.Wait::organisation).toList());
        named.forEach(wait -> complaint.party(wait.organisation()).takeTurn(wait.replied(), wait.answerBy()));
        adopt(complaint.standing(), complaint.deadline(), complaint.on(Side.NAMED));
    }

    private void mergeAtNeighbour(Ledger ledger) {
        List<String> ids = history.ids();
        Set<Integer> crossed = HistoryLine.crossedIn(complaint.history());
        List<Integer> counting = history.positions(true)
                .filter(position -> !crossed.contains(position)
                        && CarriedHistory.changesState(
                                complaint.history().get(position).step()))
                .boxed()
                .toList();
        List<Integer> inThePost = counting.stream()
                .filter(position -> !told.seen().contains(ids.get(position)))
                .toList();
        List<Integer> lost = counting.stream()
                .filter(position -> told.crossed().contains(ids.get(position))
                        || (inThePost.contains(position)
                                && !ledger.headAt(position).equals(told.head())))
                .toList();
        boolean ahead = !lost.containsAll(inThePost);
        history.newIn(told).forEach(this::take);
        if (!ahead) {
            CarriedComplaint.Course course = told.course();
            Deadline days = complaint.deadline();
            adopt(
                    new Standing(
                            course.state(),
                            course.remedyReportedOn(),
                            course.state().isOpen() ? complaint.standing().expectedOn() : null,
                            course.outcome(),
                            course.closureProposer(),
                            course.beforeProposal(),
                            course.beforeEnd() == null
                                    ? null
                                    : new BeforeEnd(course.beforeEnd(), course.outcomeBeforeEnd())),
                    new Deadline(
                            days.notifiedOn(),
                            days.lastDay(),
                            course.endedOn(),
                            course.countedUntil(),
                            days.levelByHand()),
                    complaint.on(Side.NAMED));
        }
        lost.forEach(this::cross);
    }

    /** A step counts from its author's day. What came before the forwarding is only history. */
    private void take(CarriedLine line) {
        Step step = Coded.find(Step.class, line.step()).orElse(null);
        boolean isParty = complaint.sideOf(line.organisation()).isPresent();
        if (step != null
                && step != Step.ESCALATE
                && (complaint.isForwarded() || step == Step.FORWARD)
                && isPossible(line)) {
            day = requireNonNullElse(line.letterOn(), LocalDate.ofInstant(line.at(), zone));
            complaint.apply(
                    new Move(
                            step,
                            line.organisation(),
                            day,
                            line.operator(),
                            dayIn(line, "answerBy"),
                            "outcome".equals(line.field())
                                    ? Coded.find(Outcome.class, String.valueOf(line.after()))
                                            .orElseThrow()
                                    : null,
                            null,
                            null,
                            null,
                            dayIn(line, "expectedOn")),
                    now);
            if (step == Step.RELEASE_OPERATOR) {
                follower.released(String.valueOf(line.operator()));
            }
        }
        boolean news = step != null
                || line.step().equals(HistoryLineView.Aside.ACKNOWLEDGE_ESCALATION.code())
                || line.step().equals(HistoryLineView.Aside.MOVE_DEADLINE.code());
        add(stored(line), news && isParty && complaint.isForwarded());
    }

    private boolean isPossible(CarriedLine line) {
        Step step = Coded.find(Step.class, line.step()).orElseThrow();
        return complaint.sideOf(line.organisation()).filter(step::isFor).isPresent()
                && (step.startsFrom(complaint.state())
                        || (!step.changesState()
                                && step != Step.CORRECT_NOTICE_DATE
                                && complaint.state().isOpen()))
                && !(step.answersProposal()
                        && line.organisation().equals(complaint.standing().closureProposer()));
    }

    private static @Nullable LocalDate dayIn(CarriedLine line, String field) {
        return field.equals(line.field()) && line.after() != null ? LocalDate.parse(line.after()) : null;
    }

    private void adopt(Standing standing, Deadline days, List<String> named) {
        List<String> released = complaint.on(Side.NAMED).stream()
                .filter(operator -> !named.contains(operator))
                .toList();
        complaint.adopt(standing, days, named, day, now);
        released.forEach(follower::released);
    }

    private void cross(int position) {
        add(aside(HistoryLineView.Aside.CROSS).crossing(position), true);
    }

    private HistoryLine aside(HistoryLineView.Aside what) {
        return new HistoryLine(
                what.code(), sender, Actor.NO_ACCOUNT, null, null, now.instant(), false, null, null, null, null, null);
    }

    private static HistoryLine stored(CarriedLine line) {
        return new HistoryLine(
                line.step(),
                line.organisation(),
                Actor.NO_ACCOUNT,
                line.recordedBy(),
                line.letterOn(),
                line.at(),
                line.onBehalf(),
                line.operator(),
                line.field(),
                line.before(),
                line.after(),
                line.text());
    }

    private void add(HistoryLine line, boolean announced) {
        follower.changed(line.organisation(), announced ? complaint.addToHistory(line) : complaint.note(line));
        vouched = ComplaintChecksum.of(complaint);
    }
}
