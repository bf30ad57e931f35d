package org.envalira.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import org.envalira.database.StoredJson;
import org.envalira.input.Form;
import org.envalira.radio.Technology;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitRowsTest {
    @Test
    void theAgreementFileOfTheFirstReleaseGivesTheSameRows() {
        assertThat(Agreement.read(getClass().getResourceAsStream("/release-0.1/agreement.json")))
                .isEqualTo(Drives.AGREEMENT);
    }

    @Test
    void aStoredVersionComesBackWhole() {
        Agreement revised = Drives.revised(
                "limits[0].band",
                "800",
                "limits[0].technologies",
                "nr",
                "limits[0].depthM",
                6000,
                "limits[0].dbuvm",
                41,
                "method.leastReadings",
                5);
        assertThat(StoredJson.read(StoredJson.write(new AgreementVersion(revised, null)), AgreementVersion.class)
                        .agreement())
                .isEqualTo(revised);
    }

    @ParameterizedTest
    @CsvSource({
        "LTE, 800, 10, , 62, 62",
        "LTE, 800, 3, , 56.8, 56.8",
        "LTE, 2100, 15, , 69.8, 69.8",
        "UMTS, 900, , , 59, 59",
        "GSM, 900, , true, 56, 56",
        "GSM, 900, , false, 31, 31",
        "GSM, 1800, , , 62, 37"
    })
    void theSignedTableGivesOneLimit(
            Technology technology,
            String band,
            Double bandwidthMhz,
            Boolean preferential,
            double highest,
            double lowest) {
        assertThat(Drives.AGREEMENT.limitsFor(technology, band, bandwidthMhz, preferential, true))
                .singleElement()
                .extracting(Limit::highest, Limit::lowest)
                .containsExactly(highest, lowest);
    }

    @ParameterizedTest
    @CsvSource({
        "NR, , 428000, 2100",
        "NR, , 650000, tdd-3500",
        "NR, 3500, , tdd-3500",
        "LTE, , 9310, 700",
        "LTE, , 10000, 1500",
        "LTE, , 39000, other",
        "GSM, other, , other",
        "NR, , 518000, tdd-2600"
    })
    void aCarrierOutsideTheLimitsHasABandAllTheSame(Technology technology, String named, Integer channel, String band) {
        Form faults = new Form();
        assertThat(Drives.AGREEMENT.knownBands().check(named, technology, channel, faults))
                .isEqualTo(band);
        assertThat(faults.faults()).isEmpty();
        assertThat(Drives.AGREEMENT.knownBands().isCovered(technology, band)).isFalse();
    }

    @Test
    void aFurtherBandIsCoveredUnderWhateverCodeARevisionGivesIt() {
        KnownBands bands = Drives.revised(
                        "bands[0].code",
                        "n78",
                        "bands[0].duplex",
                        "tdd",
                        "bands[0].downlinkMhz",
                        "3400-3800",
                        "limits[0].band",
                        "n78",
                        "limits[0].technologies",
                        "5G",
                        "limits[0].depthM",
                        0,
                        "limits[0].dbuvm",
                        67)
                .knownBands();
        assertThat(bands.coveredCodes(Technology.NR)).containsExactly("n78", "tdd-3500");
        assertThat(bands.offered()).contains("n78").doesNotContain("tdd-3500");
    }
}
