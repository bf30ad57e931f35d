package org.envalira.escalation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.envalira.agreement.Procedure;
import org.envalira.complaint.EscalationCandidates;
import org.envalira.notification.NoticeContent;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LadderTest {
    private static final LocalDate NOTIFIED = LocalDate.of(2026, 2, 20);
    private static final Procedure PROCEDURE = Drives.AGREEMENT.procedure();
    private static final EscalationCandidates.CandidateParty IDLE =
            new EscalationCandidates.CandidateParty("sta", 0, null, null, null);
    private static final EscalationCandidates.CandidateParty AWAITED =
            new EscalationCandidates.CandidateParty("orange", 0, null, NOTIFIED.plusDays(2), NOTIFIED.plusDays(9));

    private static Ladder onDay(int day, LocalDate quietUntil, EscalationCandidates.CandidateParty party) {
        NoticeContent.About about =
                new NoticeContent.About("AD-2026-000001", PROCEDURE.deadline(NOTIFIED), PROCEDURE.levelOn(day));
        return new Ladder(
                PROCEDURE,
                new EscalationCandidates.Candidate(about, NOTIFIED, quietUntil, List.of(party)),
                NOTIFIED.plusDays(day));
    }

    private static List<String> due(int day, EscalationCandidates.CandidateParty party) {
        return onDay(day, LocalDate.MIN, party).dueTo(party).stream()
                .map(Alarm::sentenceKey)
                .toList();
    }

    @Test
    void nothingIsDueBeforeTheFirstRung() {
        assertThat(due(20, IDLE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"21,notice.rung.level-1", "37,notice.rung.level-2", "42,notice.rung.last-day", "60,notice.rung.overdue"
    })
    void onlyTheHighestRungIsDue(int day, String sentence) {
        assertThat(due(day, IDLE)).containsExactly(sentence);
    }

    @ParameterizedTest
    @CsvSource({"7,notice.stalled", "10,notice.answer-overdue"})
    void aPartyThatIsWaitedOnIsReminded(int day, String sentence) {
        assertThat(due(day, AWAITED)).containsExactly(sentence);
    }

    @Test
    void whatFellDueBeforeAnImportIsNotSent() {
        assertThat(onDay(30, NOTIFIED.plusDays(25), IDLE).dueTo(IDLE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0,7", "7,10", "18,21"})
    void theNextLookIsOnTheNextDayThatAnythingFallsDue(int day, int next) {
        assertThat(onDay(day, LocalDate.MIN, AWAITED).nextDay()).isEqualTo(NOTIFIED.plusDays(next));
    }
}
