package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import org.envalira.complaint.view.Timing;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadlineTest {
    private static final LocalDate NOTIFIED = LocalDate.of(2026, 2, 20);
    private static final Deadline DEADLINE = Deadline.from(NOTIFIED, Drives.AGREEMENT.procedure());

    private static Moment onDay(int day) {
        return new Moment(Instant.EPOCH, NOTIFIED.plusDays(day), Drives.AGREEMENT.procedure());
    }

    private static Deadline endedOn(int day, int countedUntil) {
        return DEADLINE.ended(NOTIFIED.plusDays(day), NOTIFIED.plusDays(countedUntil));
    }

    @ParameterizedTest
    @CsvSource({"42,false", "43,true"})
    void itIsOverdueFromTheDayAfterTheLast(int day, boolean overdue) {
        assertThat(DEADLINE.isOverdue(onDay(day))).isEqualTo(overdue);
    }

    @Test
    void whatEndedLateStaysLateWithoutBeingOverdue() {
        assertThat(endedOn(50, 50).timing(onDay(90)))
                .extracting(Timing::late, Timing::overdue, Timing::day)
                .containsExactly(true, false, 50);
    }

    @Test
    void aRemedyInTimeIsNotMadeLateByItsConfirmation() {
        assertThat(endedOn(50, 40).timing(onDay(50)).late()).isFalse();
    }

    @Test
    void aMovedDeadlineKeepsItsLength() {
        assertThat(DEADLINE.movedTo(NOTIFIED.minusDays(5)).lastDay()).isEqualTo(NOTIFIED.plusDays(37));
    }

    @Test
    void anEscalationByHandRaisesTheLevelByOne() {
        assertThat(DEADLINE.raised(onDay(21)).level(onDay(21))).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"10,42", "40,54"})
    void itCanBeReopenedUntilTheDeadlineOrForTwoWeeks(int ended, int until) {
        assertThat(endedOn(ended, ended).reopenUntil(onDay(ended))).isEqualTo(NOTIFIED.plusDays(until));
    }
}
