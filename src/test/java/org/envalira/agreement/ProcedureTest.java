package org.envalira.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcedureTest {
    private static final Procedure SIX_WEEKS = Drives.AGREEMENT.procedure();

    @Test
    void theDeadlineIsFortyTwoCalendarDaysAway() {
        assertThat(SIX_WEEKS.deadline(LocalDate.of(2026, 2, 20))).isEqualTo("2026-04-03");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "20,0", "21,1", "34,1", "35,2", "42,2", "43,3", "400,3"})
    void theDayGivesTheLevel(int day, int level) {
        assertThat(SIX_WEEKS.levelOn(day)).isEqualTo(level);
    }

    @ParameterizedTest
    @CsvSource({"0,21", "21,35", "42,43", "43,50", "56,57", "57,64"})
    void theLastRungRepeatsWeekly(int day, int nextRung) {
        assertThat(SIX_WEEKS.rungAfter(day).day()).isEqualTo(nextRung);
    }

    @Test
    void anotherDeadlineMovesEarlyRungsInProportion() {
        assertThat(SIX_WEEKS.stretchedTo(84).rungs())
                .extracting(Procedure.Rung::day)
                .containsExactly(42, 70, 84, 85);
    }
}
