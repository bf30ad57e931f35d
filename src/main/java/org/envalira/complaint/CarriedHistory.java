package org.envalira.complaint;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.envalira.complaint.carried.CarriedComplaint;
import org.envalira.complaint.carried.CarriedEntries;
import org.envalira.complaint.carried.CarriedLine;
import org.envalira.complaint.carried.Ledger;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.crypto.Digests;
import org.envalira.language.Coded;

/**
 * One side's history of a carried complaint: what it tells the other, and which steps count. Each side takes its own steps at once,
 * so two can cross in the post. The neighbour's change of state counts only if it had seen the last of the complainant's side's.
 *
 * @param atHome whether this is the complainant's side
 * @param isOurs whether an organisation is of this side's country
 */
record CarriedHistory(Complaint complaint, boolean atHome, Predicate<String> isOurs) {
    private static final int ID_LENGTH = 24;
    private static final Set<String> OF_ONE_SIDE =
            Set.of(HistoryLineView.Aside.CROSS.code(), HistoryLineView.Aside.ALIGN.code());

    /** By position. They are made of what both sides have of a line, and of nothing that a correction changes. */
    List<String> ids() {
        Map<String, Integer> met = new HashMap<>();
        List<String> ids = new ArrayList<>();
        for (HistoryLine line : complaint.history()) {
            String alike = Digests.of(
                    line.step(), line.organisation(), line.at().toEpochMilli(), line.operator(), line.shownField());
            ids.add(Digests.of(alike, met.merge(alike, 1, Integer::sum)).substring(0, ID_LENGTH));
        }
        return ids;
    }

    /** The positions of one side's lines that both sides have, or will. That a letter went to the other side is no news to it. */
    IntStream positions(boolean ours) {
        return IntStream.range(0, complaint.history().size()).filter(position -> {
            HistoryLine line = complaint.history().get(position);
            return isOurs.test(line.organisation()) == ours
                    && !OF_ONE_SIDE.contains(line.step())
                    && !(line.step().equals(HistoryLineView.Aside.SEND_LETTER.code())
                            && isOurs.test(String.valueOf(line.operator())) != ours);
        });
    }

    static boolean changesState(String step) {
        return Coded.find(Step.class, step).filter(Step::changesState).isPresent();
    }

    String head(Ledger ledger) {
        return atHome
                ? positions(true)
                        .filter(position ->
                                changesState(complaint.history().get(position).step()))
                        .boxed()
                        .reduce((earlier, later) -> later)
                        .map(ids()::get)
                        .orElse("")
                : ledger.headAt(complaint.history().size());
    }

    /**
     * Without its entries.
     *
     * @param shown the line at a position, as the other administration sees it
     */
    CarriedComplaint told(Ledger ledger, IntFunction<HistoryLine> shown) {
        List<String> ids = ids();
        Standing standing = complaint.standing();
        BeforeEnd before = standing.beforeEnd();
        Deadline days = complaint.deadline();
        return new CarriedComplaint(
                complaint.reference(),
                complaint.complainant(),
                complaint.subject(),
                null,
                complaint
                        .party(atHome ? complaint.home() : complaint.neighbour())
                        .ownReference(),
                ledger.heard(),
                ledger.heardDigest(),
                head(ledger),
                new CarriedComplaint.Course(
                        standing.state(),
                        standing.outcome(),
                        standing.closureProposer(),
                        standing.stateBeforeProposal(),
                        before == null ? null : before.state(),
                        before == null ? null : before.outcome(),
                        complaint.loggedOn(),
                        days.notifiedOn(),
                        days.lastDay(),
                        standing.remedyReportedOn(),
                        standing.expectedOn(),
                        days.endedOn(),
                        days.countedUntil(),
                        days.levelByHand()),
                complaint.chain().stream()
                        .filter(isOurs)
                        .map(code -> {
                            Party party = complaint.party(code);
                            return new CarriedComplaint.Wait(
                                    code, party.replied(), party.answerBy(), party.awaitedSince(), party.daysAwaited());
                        })
                        .toList(),
                positions(true)
                        .mapToObj(position -> {
                            HistoryLine line = shown.apply(position);
                            return new CarriedLine(
                                    ids.get(position),
                                    line.step(),
                                    line.organisation(),
                                    line.at().truncatedTo(ChronoUnit.MILLIS),
                                    line.onBehalf(),
                                    line.operator(),
                                    line.recordedBy(),
                                    line.letterOn(),
                                    line.field(),
                                    line.oldValue(),
                                    line.newValue(),
                                    line.entryId(),
                                    !atHome && changesState(line.step()) ? ledger.headAt(position) : null);
                        })
                        .toList(),
                positions(false).mapToObj(ids::get).toList(),
                HistoryLine.crossedIn(complaint.history()).stream()
                        .sorted()
                        .map(ids::get)
                        .toList(),
                CarriedEntries.NONE);
    }

    List<CarriedLine> newIn(CarriedComplaint told) {
        Set<String> known = new HashSet<>(ids());
        return told.lines().stream().filter(line -> known.add(line.id())).toList();
    }
}
