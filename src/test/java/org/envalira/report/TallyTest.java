package org.envalira.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TallyTest {

    @ParameterizedTest
    @CsvSource({"0, 0,", "3, 0, 100", "3, 1, 75", "999, 1, 99", "1, 999, 1", "0, 2, 0"})
    void theShareInTimeIsAllOrNoneOnlyWhenItIs(int inTime, int late, Integer percent) {
        assertThat(Tally.percentInTime(inTime, late)).isEqualTo(percent);
    }
}
