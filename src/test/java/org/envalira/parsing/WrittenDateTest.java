package org.envalira.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenDateTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-10-01",
                "1/10/25",
                "01.10.2025 10h30",
                "1 oct. 2025",
                "01-Oct-25",
                "mercredi 1er octobre 2025",
                "1 d’octubre del 2025",
                "October 1st, 2025",
                "Wed, 1 Oct 2025 10:00:00",
                "20251001",
                "45931",
                "45 931,5"
            })
    void aDayIsTheSameInEachSpelling(String cell) {
        assertThat(WrittenDate.dayIn(cell)).contains(LocalDate.of(2025, 10, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"31/02/2025", "10/13/2025", "1 brumaire 2025", "2025", "soon"})
    void whatIsNoDayIsNone(String cell) {
        assertThat(WrittenDate.dayIn(cell)).isEmpty();
    }
}
