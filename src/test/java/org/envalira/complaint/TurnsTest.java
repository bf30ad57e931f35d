package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import org.envalira.complaint.step.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TurnsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        h:request-information h:correct-notice-date | c
        h:forward                                   | n
        NAMED n:name-operator:s2                    | s1 s2
        NAMED n:name-operator:s2 s1:reply           | s2
        NAMED s1:reply                              | n
        NAMED s1:reply n:name-operator:s1           | s1
        NAMED n:release-operator:s1                 | n
        NAMED n:request-details                     | h
        NAMED n:report-remedy                       | c
        NAMED h:propose-closure                     | n
        NAMED n:propose-closure                     | h
        NAMED c:withdraw                            | ''
        """)
    void itWaitsOnWhoeverMustActNext(String steps, String awaited) {
        assertThat(String.join(" ", Turns.awaited(Plain.after(steps)))).isEqualTo(awaited);
    }

    @ParameterizedTest
    @CsvSource({"c:withdraw, REINSTATE, 14", "NAMED n:report-remedy c:confirm, REOPEN, 42"})
    void anEndingCanBeTakenBackUntilItsLastDay(String steps, Step back, int lastDay) {
        Complaint complaint = Plain.after(steps);

        assertThat(Turns.obstacleTo(complaint, back, "c", Plain.on(lastDay).today(), Plain.on(lastDay)))
                .isEmpty();
        assertThat(Turns.obstacleTo(complaint, back, "c", Plain.on(lastDay + 1).today(), Plain.on(lastDay + 1)))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "h:request-information",
                "h:forward",
                "NAMED n:request-details",
                "NAMED n:propose-closure",
                "NAMED n:report-remedy h:propose-closure n:decline-closure"
            })
    void theHistoryOfAnOldRowGivesWhatANewRowStores(String steps) {
        Complaint open = Plain.after(steps);
        Complaint ended = Plain.after(steps + " c:withdraw");

        assertThat(ended.standing().beforeEnd()).isEqualTo(new BeforeEnd(open.state(), open.outcome()));
        assertThat(Replay.untilItEnded(ended.history(), ended.isForwarded()))
                .isEqualTo(ended.standing().beforeEnd());
    }

    @Test
    void aPartysDaysAddUpOverItsWaits() {
        Complaint complaint = Plain.after("");
        Plain.take(complaint, "h:request-information", 2);
        Plain.take(complaint, "c:answer", 7);
        Plain.take(complaint, "h:escalate", 8);

        assertThat(complaint.party("c").daysAwaitedBy(Plain.on(10).today())).isEqualTo(5);
        assertThat(complaint.party("h").daysAwaitedBy(Plain.on(10).today())).isEqualTo(5);
        assertThat(complaint.party("h").awaitedSince()).isEqualTo(Plain.on(7).today());
    }

    @ParameterizedTest(name = "{1} after {0}")
    @CsvSource(delimiter = '|', textBlock = """
        h:forward                         | c | h
        h:forward                         | h | n
        h:forward                         | n | ''
        NAMED n:name-operator:s2 s1:reply | n | s2
        NAMED n:report-remedy             | n | h
        NAMED n:report-remedy             | h | c
        """)
    void aReminderGoesOneLinkTowardsWhoeverIsAwaited(String steps, String sender, String reminded) {
        assertThat(String.join(" ", Turns.toRemind(Plain.after(steps), sender))).isEqualTo(reminded);
    }

    @Test
    void aPartyRemindsOnceADay() {
        Complaint complaint = Plain.after("h:forward h:remind");
        assertThat(Turns.obstacleTo(complaint, Step.REMIND, "h", Plain.START, Plain.on(0)))
                .isPresent();
        assertThat(Turns.obstacleTo(complaint, Step.REMIND, "h", Plain.on(1).today(), Plain.on(1)))
                .isEmpty();
    }
}
