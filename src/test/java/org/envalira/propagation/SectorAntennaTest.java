package org.envalira.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectorAntennaTest {
    @ParameterizedTest
    @CsvSource({
        "0, 6, 6, 0, 0",
        "35, 6, 6, 0, 3",
        "35, 1, 6, 0, 6",
        "0, -15, 6, 0, 20",
        "180, 6, 6, 0, 25",
        "0, 6, 2, 4, 0",
        "60, 0, 0, 8, 10.798",
        "35, NaN, 6, 4, 3"
    })
    void itFollowsItsTableOnBothSidesOfNorth(
            double aside, double depression, double tilt, double mechanical, double expected) {
        assertThat(new SectorAntenna(350, tilt, mechanical, 70, 10).attenuation((350 + aside) % 360, depression))
                .isCloseTo(expected, within(0.001));
    }

    @Test
    void thePatternIsFlatFromThirteenDegreesOffTheBeam() {
        SectorAntenna antenna = new SectorAntenna(0, 0, 0, 70, 10);
        assertThat(Stream.of(12.8, 13.0).map(depression -> antenna.isFlatTowards(0, depression)))
                .containsExactly(false, true);
    }
}
