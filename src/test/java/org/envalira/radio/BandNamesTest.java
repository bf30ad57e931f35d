package org.envalira.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandNamesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "800.0|800",
                "2 100|2100",
                "2,100|2100",
                "1.800,00 MHz|1800",
                "L800|800",
                "B20|800",
                "n78|tdd-3500",
                "5G NR 3500|3500",
                "LTE 2600 TDD|tdd-2600",
                "tdd-2100|tdd-2100",
                "2,6 GHz|2600",
                "4G|",
                "20|",
                "LTE|"
            })
    void aBandIsReadAsListsWriteIt(String written, String code) {
        assertThat(BandNames.code(written)).isEqualTo(Optional.ofNullable(code));
    }
}
