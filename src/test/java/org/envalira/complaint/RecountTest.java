package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.Harm;
import org.envalira.complaint.view.Timing;
import org.envalira.radio.Technology;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;

/** Steps on the plain rules, with no application: days as they are counted at once, and as they are counted anew. */
class RecountTest {

    private static final LocalDate START = LocalDate.of(2026, 11, 1);

    private static LocalDate day(int number) {
        return START.plusDays(number);
    }

    private static Moment on(int number) {
        return new Moment(
                day(number).atStartOfDay(ZoneOffset.UTC).toInstant(), day(number), Drives.AGREEMENT.procedure());
    }

    /** Of "c", through "h" and "n". */
    private static Complaint forwarded() {
        Complaint complaint = new Complaint(
                "FR-1",
                new ComplaintDetails("", Harm.INTERFERENCE, Technology.LTE, null, ""),
                new Origin("c", "h", "n", null),
                Deadline.from(START, on(0).procedure()),
                START,
                on(0));
        complaint.addToHistory(line(Move.of(Step.REPORT, "c", START), false, 0));
        take(complaint, Move.of(Step.FORWARD, "h", day(2)), false, 2);
        return complaint;
    }

    private static HistoryLine line(Move move, boolean byLetter, int recordedOn) {
        return new HistoryLine(
                move.step().code(),
                move.organisation(),
                new UUID(0, 0),
                byLetter ? "h" : null,
                byLetter ? move.day() : null,
                on(recordedOn).instant(),
                false,
                move.operator(),
                null,
                null,
                null,
                null);
    }

    private static void take(Complaint complaint, Move move, boolean byLetter, int recordedOn) {
        complaint.apply(move, on(recordedOn));
        complaint.addToHistory(line(move, byLetter, recordedOn));
    }

    private static Complaint remedied(int writtenOn) {
        Complaint complaint = forwarded();
        take(complaint, Move.of(Step.ACKNOWLEDGE, "n", day(5)), true, 45);
        take(complaint, Move.of(Step.REPORT_REMEDY, "n", day(writtenOn)), true, 45);
        take(complaint, Move.of(Step.CONFIRM, "c", day(46)), false, 46);
        return complaint;
    }

    private static List<Integer> daysAwaited(Complaint complaint, int today) {
        return complaint.chain().stream()
                .map(code -> complaint.party(code).daysAwaitedBy(day(today)))
                .toList();
    }

    @Test
    void aRemedyCountsFromItsLetter() {
        assertThat(remedied(39).deadline().timing(on(50)))
                .returns(false, Timing::late)
                .returns(39, Timing::day);
    }

    @Test
    void theDaysAfterALetterAreNotChargedToItsWriter() {
        assertThat(daysAwaited(remedied(39), 50)).containsExactly(7, 2, 37);
    }

    @Test
    void aLetterThatIsOlderThanTheWaitItEndsMakesNoNegativeDays() {
        Complaint complaint = forwarded();
        take(complaint, Move.of(Step.REQUEST_DETAILS, "n", day(1)), true, 3);
        assertThat(complaint.party("n").daysAwaitedBy(day(3))).isZero();
    }

    @Test
    void theAdministrationsTurnComesWithTheLastReplyThatWasWritten() {
        Complaint complaint = forwarded();
        take(complaint, Move.of(Step.ACKNOWLEDGE, "n", day(3)), true, 30);
        take(complaint, Move.of(Step.NAME_OPERATOR, "n", day(4)).about("s1"), true, 30);
        take(complaint, Move.of(Step.NAME_OPERATOR, "n", day(4)).about("s2"), true, 30);
        take(complaint, Move.of(Step.REPLY, "s1", day(20)).about("s1"), true, 30);
        take(complaint, Move.of(Step.REPLY, "s2", day(15)).about("s2"), true, 30);
        assertThat(daysAwaited(complaint, 30)).containsExactly(0, 2, 12, 16, 11);
    }

    @Test
    void aCorrectedLetterGivesTheDaysThatTheRightDateWouldHave() {
        Complaint copy = new Recount(remedied(45), Map.of(3, day(39)), ZoneOffset.UTC).copy(START, on(50));
        assertThat(new Recount(remedied(39), Map.of(), ZoneOffset.UTC).agreesWith(copy))
                .isTrue();
        assertThat(new Recount(remedied(45), Map.of(), ZoneOffset.UTC).agreesWith(copy))
                .isFalse();
    }

    @Property(seed = "20141202", tries = 300)
    void countingAnewChangesNothingWhereNoDateDid(@ForAll long seed) {
        Random random = new Random(seed);
        Complaint complaint = forwarded();
        for (int today = 3; today < 90; today++) {
            String party =
                    complaint.chain().get(random.nextInt(complaint.chain().size()));
            boolean byLetter = !complaint.party(party).side().isAtHome();
            LocalDate written = day(byLetter ? random.nextInt(today + 1) : today);
            Moment now = on(today);
            List<Step> possible = Arrays.stream(Step.values())
                    .filter(step -> Turns.obstacleTo(complaint, step, party, written, now)
                            .isEmpty())
                    .toList();
            if (!possible.isEmpty()) {
                Step step = possible.get(random.nextInt(possible.size()));
                String operator = step == Step.REPLY ? party : step.needs("operator") ? "s" + random.nextInt(2) : null;
                take(complaint, Move.of(step, party, written).about(operator), byLetter, today);
            }
            Recount recount = new Recount(complaint, Map.of(), ZoneOffset.UTC);
            assertThat(recount.agreesWith(recount.copy(START, now))).isTrue();
        }
    }
}
