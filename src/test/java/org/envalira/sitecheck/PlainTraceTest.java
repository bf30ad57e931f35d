package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.envalira.sitecheck.reading.Spectrum;
import org.envalira.testing.Drives;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTraceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Frequency_Hz,Signal_Strength_dBm|805000000,-90|806000000,-43.5|807000000,-90",
                "Fréquence (MHz);Niveau|805,0;-90|806,0;-43,5|807,0;-90",
                "# tinySA|805000000 -90|806000000 -43.5|807000000 -90",
                "805000, -90,|806000, -43.5,|807000, -90,",
                "freq\tmax\tmin|0.805\t-90\t-99|0.806\t-43.5\t-99|0.807\t-90\t-99"
            })
    void aFrequencyAndALevelInEachRowAreATrace(String file) {
        assertThat(Drives.assess(file.replace('|', '\n')).spectrum().peak()).isEqualTo(new Spectrum.Point(806, -43.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"time,rsrp|1,-90|2,-91|3,-92", "42.5,1.7|42.6,1.7|42.7,1.7"})
    void otherPairsOfNumbersAreNone(String file) {
        assertThatThrownBy(() -> Drives.assess(file.replace('|', '\n'))).hasMessage("site-check.unrecognised");
    }
}
