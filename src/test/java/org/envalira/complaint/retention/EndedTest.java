package org.envalira.complaint.retention;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class EndedTest {
    private static final LocalDate END = LocalDate.of(2026, 1, 31);

    @Test
    void entriesAreKeptForWholeMonths() {
        assertThat(new Ended(1, null, END, null).firstDayToErase(1)).isEqualTo("2026-02-28");
    }

    @Test
    void nothingIsErasedWhileItCanBeReopened() {
        assertThat(new Ended(1, null, END, END.plusDays(60)).firstDayToErase(1)).isEqualTo(END.plusDays(61));
    }
}
