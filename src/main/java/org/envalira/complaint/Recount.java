package org.envalira.complaint;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Counts a complaint's days anew, by taking its steps again on a copy that is never stored.
 *
 * @param corrected letters' dates that differ from the history's, by position
 * @param zone in which a step that came by no letter has its day
 */
record Recount(Complaint complaint, Map<Integer, LocalDate> corrected, ZoneId zone) {

    /** It follows the first letter's date if that gave it, and is never after that letter. */
    LocalDate noticeDate() {
        LocalDate stored = complaint.deadline().notifiedOn();
        LocalDate reported = letterOn(0);
        if (reported == null) {
            return stored;
        }
        boolean setByHand = complaint.history().stream()
                .anyMatch(line -> line.step().equals(Step.CORRECT_NOTICE_DATE.code())
                        || line.step().equals(HistoryLineView.Aside.MOVE_DEADLINE.code()));
        boolean follows = !setByHand && stored.equals(complaint.letters().of(0));
        return follows || reported.isBefore(stored) ? reported : stored;
    }

    @Nullable
    LocalDate letterOn(int position) {
        return corrected.containsKey(position)
                ? corrected.get(position)
                : complaint.letters().of(position);
    }

    Complaint copy(LocalDate notifiedOn, Moment now) {
        List<HistoryLine> history = complaint.history();
        Set<Integer> crossed = HistoryLine.crossedIn(history);
        Complaint copy = new Complaint(
                complaint.reference(),
                complaint.subject(),
                complaint.origin(),
                complaint.deadline().movedTo(notifiedOn),
                letterOn(0) == null ? complaint.loggedOn() : dayOf(0, notifiedOn),
                now);
        for (int position = 0; position < history.size(); position++) {
            HistoryLine line = history.get(position);
            LocalDate day = dayOf(position, notifiedOn);
            boolean counts = !crossed.contains(position);
            if ("state".equals(line.field())) {
                copy.resume(
                        Coded.find(State.class, String.valueOf(line.newValue())).orElseThrow(),
                        !imported(Side.NEIGHBOUR).isEmpty(),
                        imported(Side.NAMED),
                        now);
            }
            Coded.find(Step.class, line.step())
                    .filter(step ->
                            counts && step != Step.REPORT && step != Step.CORRECT_NOTICE_DATE && step != Step.ESCALATE)
                    // An operator that came with an import, and was released since, has left no other trace.
                    .filter(step -> copy.sideOf(line.organisation()).isPresent())
                    .ifPresent(step ->
                            copy.apply(Move.of(step, line.organisation(), day).about(line.operator()), now));
            if (!line.correctsALetter()) {
                copy.addToHistory(line.letterOn() == null ? line : line.dated(day));
            }
        }
        return copy;
    }

    /** Whether the stored days are the copy's. Those of a carried complaint are partly the other side's to count. */
    boolean agreesWith(Complaint copy) {
        return complaint.carried()
                || (complaint.deadline().equals(complaint.deadline().withDaysOf(copy.deadline()))
                        && Objects.equals(complaint.remedyReportedOn(), copy.remedyReportedOn())
                        && complaint.chain().stream()
                                .allMatch(code -> complaint.party(code).hasDaysOf(copy.party(code))));
    }

    /** The corrections, and a line for a deadline or an end that they moved. There is always at least one. */
    static List<HistoryLine> lines(
            List<HistoryLine> corrections, Deadline before, Deadline after, HistoryLine recount) {
        List<HistoryLine> lines = new ArrayList<>(corrections);
        LocalDate endedOn = after.endedOn();
        if (!before.lastDay().equals(after.lastDay())) {
            lines.add(recount.changing("deadline", before.lastDay(), after.lastDay()));
        } else if (endedOn != null && !endedOn.equals(before.endedOn())) {
            lines.add(recount.changing("endedOn", before.endedOn(), endedOn));
        } else if (lines.isEmpty()) {
            lines.add(recount);
        }
        return lines;
    }

    private List<String> imported(Side side) {
        return complaint.on(side).stream()
                .filter(code -> "state"
                        .equals(complaint
                                .history()
                                .get(complaint.party(code).joinedAfter())
                                .field()))
                .toList();
    }

    /** Release 0.2 took letters that are older than their complaint. They count from its first day. */
    private LocalDate dayOf(int position, LocalDate notifiedOn) {
        LocalDate written = letterOn(position);
        if (written == null) {
            return LocalDate.ofInstant(complaint.history().get(position).at(), zone);
        }
        return written.isBefore(notifiedOn) ? notifiedOn : written;
    }
}
