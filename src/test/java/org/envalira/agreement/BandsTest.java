package org.envalira.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Verdict;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandsTest {
    @ParameterizedTest
    @CsvSource({
        "UMTS,13100,tdd-2600",
        "UMTS,12850,tdd-2600",
        "LTE,2750,2600",
        "LTE,38249,tdd-2600",
        "LTE,40620,tdd-2600",
        "LTE,40890,tdd-2600",
        "LTE,41190,2600",
        "LTE,39650,",
        "LTE,65836,2100",
        "LTE,66336,",
        "LTE,66736,2100",
        "LTE,68086,tdd-2600",
        "LTE,38550,tdd-2100"
    })
    void aChannelIsInTheBandOfItsFrequencyOrAtAnEdgeOfItsDuplex(Technology technology, int channel, String band) {
        assertThat(Drives.AGREEMENT.bandOfChannel(technology, channel).map(Band::code))
                .isEqualTo(Optional.ofNullable(band));
    }

    @ParameterizedTest
    @CsvSource({"37980,40620", "37980,68066", "300,65836"})
    void twoNumbersOfOneFrequencyAreOneCellWithOneVerdict(int usual, int other) {
        CellVerdict first = onChannel(usual);
        assertThat(onChannel(other))
                .matches(first::isSameAs)
                .extracting(CellVerdict::band, CellVerdict::verdict, CellVerdict::margin)
                .containsExactly(first.band(), Verdict.EXCEEDS, first.margin());
    }

    @Test
    void aFrequencyAtAnEdgeGetsTheLimitOfItsTechnologysChannel() {
        assertThat(Drives.assess("lat,lon,technology,frequency,network,level\n42.5,1.7,UMTS,2620,20801,-80\n")
                        .cells()
                        .get(0)
                        .limit())
                .isEqualTo(37);
    }

    private static CellVerdict onChannel(int channel) {
        return Drives.assess(Drives.table(17, -80).replace(",6300,", "," + channel + ","))
                .cells()
                .get(0);
    }
}
