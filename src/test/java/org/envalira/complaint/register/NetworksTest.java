package org.envalira.complaint.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworksTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LTE              |           | [LTE]      | []
            4G/5G            |           | [LTE, NR]  | []
            4G et 5G         | 700       | [LTE, NR]  | [700]
            2G-3G            |           | [GSM, UMTS] | []
            4G+              | 2 100 MHz | [LTE]      | [2100]
            LTE-A            | 2,6 GHz   | [LTE]      | [2600]
            LTE 800          |           | [LTE]      | [800]
            4G LTE B20       |           | [LTE]      | [800]
            LTE 800/1800     |           | [LTE]      | [800, 1800]
            GSM 900, LTE 800 |           | [GSM, LTE] | [900, 800]
            LTE 800          | 1800      | [LTE]      | [1800, 800]
            LTE              | 800, 1800 | [LTE]      | [800, 1800]
            5G NR            | n78       | [NR]       | [tdd-3500]
            """)
    void everyTechnologyAndBandOfACellIsRead(String technology, String band, String technologies, String bands) {
        Networks read = Networks.in(technology, band == null ? "" : band);
        assertThat(List.of(read.technologies().toString(), read.bands().toString()))
                .containsExactly(technologies, bands);
    }
}
