package org.envalira.sitecheck.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.envalira.agreement.Limit;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.envalira.testing.Drives;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotTest {
    private static final Limit AT_THE_BORDER = new Limit(59, 59, 0, "2.3", false, false);

    @ParameterizedTest(name = "{0} dBuV/m at {1} m is {2}")
    @CsvSource({
        "59, 0, below",
        "60, 0, above",
        "75, 40, far-above",
        "75, -80, unused",
        "50, -80, below",
        "50, -500, unused"
    })
    void aReadingIsColouredByWhatItCanShow(double field, int depthM, String tone) {
        ThinnedReadings.Dot reading = new ThinnedReadings.Dot(0, 42.5, 1.7, field, depthM, false);
        assertThat(Plot.tone(reading, List.of(AT_THE_BORDER), Drives.AGREEMENT.conventions()))
                .isEqualTo(tone);
    }
}
