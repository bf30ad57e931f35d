package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;

import org.envalira.agreement.LimitForComparison;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Reason;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 5G and 700 MHz, for which the agreement as signed has no limit. */
class NewRadioTest {
    private static CellVerdict cell(String columns, String values, Object... fields) {
        return Drives.assess(
                        "latitude,longitude,network," + columns + "\n" + Drives.rows("%2$s,%3$s,208-01," + values),
                        fields)
                .cells()
                .get(0);
    }

    /** −90 + 10 log(subcarriers) + 77.2 + 20 log(MHz). */
    @ParameterizedTest
    @CsvSource({
        "NR, 428000, 15, 83.6",
        "NR, 428000, '', 78.6",
        "NR, 650000, 100, 93.8",
        "NR, 650000, '', 80.4",
        "NR, 650000, 5, 79.9",
        "NR, 518000, 20, 83.3",
        "LTE, 9310, 10, 72.7"
    })
    void aLevelBecomesAFieldStrengthWithNoVerdict(String technology, int channel, String bandwidth, double field) {
        assertThat(cell("technology,channel,bandwidth,level", technology + "," + channel + "," + bandwidth + ",-90"))
                .extracting(CellVerdict::reason, CellVerdict::limit, CellVerdict::margin, CellVerdict::fieldStrength)
                .containsExactly(Reason.BAND, null, null, field);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NR-ARFCN,SS-RSRP,BW | 428000,-90,15",
                "5G ARFCN,5G RSRP,5G Bandwidth | 428000,-90,15",
                "NR ARFCN,NR RSRP,Bandwidth (RB) | 428000,-90,79",
                "RAT,Frequency (MHz),Level,BW | 5G,2140,-90,15000"
            })
    void itIsKnownByTheUsualColumns(String columns, String values) {
        assertThat(cell(columns, values))
                .extracting(CellVerdict::technology, CellVerdict::band, CellVerdict::fieldStrength)
                .containsExactly(Technology.NR, "2100", 83.6);
    }

    @Test
    void theThresholdForLteStandsBesideItOnlyInABandThatHasOne() {
        assertThat(cell("technology,channel,bandwidth,field", "NR,428000,15,75").forComparison())
                .isEqualTo(new LimitForComparison(Technology.LTE, 69.8, 5.2));
        assertThat(cell("technology,channel,bandwidth,field", "NR,650000,100,75")
                        .forComparison())
                .isNull();
    }

    @Test
    void theFormsBandwidthIsNotGivenToATechnologyThatLacksIt() {
        assertThat(cell("technology,channel,level", "NR,650000,-90", "bandwidthMhz", 100)
                        .bandwidthMhz())
                .isEqualTo(100);
        assertThat(cell("technology,channel,level", "LTE,6300,-90", "bandwidthMhz", 100)
                        .bandwidthMhz())
                .isNull();
    }
}
