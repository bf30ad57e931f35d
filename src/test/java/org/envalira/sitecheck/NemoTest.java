package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.testing.Drives;
import org.envalira.testing.Needs;
import org.junit.jupiter.api.Test;

class NemoTest {
    static final String START =
            "#PRODUCT,,,\"NEMO\",\"7\"\n#UT,,,60,60\n#START,10:00:00.000,,13.11.2025\nSEI,10:00:00.000,,7,1,,208,1\n";
    private static final String FIX = "GPS,10:00:%1$d.000,,%3$s,%2$s,2080,0,1,8,0\n";
    private static final String TWENTY_MHZ = "CHI,10:00:00.000,,7,70020,2,100,6300,17,25600001,100\n";

    @Test
    void aServingCellOnGsmChannelZeroIsJudged() {
        CellVerdict cell = Drives.assess(
                        START + Drives.rows(FIX + "CELLMEAS,10:00:%1$d.100,,1,0,1,6,1,10900,0,12,-70,"))
                .cells()
                .get(0);
        assertThat(cell).extracting(CellVerdict::channel, CellVerdict::limit).containsExactly(0, 56.0);
    }

    @Test
    void theChannelRecordGivesTheServingCellsBandwidth() {
        CellVerdict cell = Drives.assess(
                        START
                                + TWENTY_MHZ
                                + Drives.rows(FIX + "CELLMEAS,10:00:%1$d.100,,7,0,1,7,0,70020,6300,17,-51,-80,-9"),
                        "bandwidthMhz",
                        10)
                .cells()
                .get(0);
        assertThat(cell)
                .extracting(CellVerdict::bandwidthMhz, CellVerdict::fieldStrength, CellVerdict::limit)
                .containsExactly(20.0, 86.1, 65.0);
    }

    @Test
    void theBandwidthIsNotLentToAnotherChannelOrToANeighbour() {
        String log = START
                + TWENTY_MHZ
                + Drives.rows(
                        FIX + "CELLMEAS,10:00:%1$d.100,,7,0,2,7,0,70003,1300,17,-51,-80,-9,2,70020,6300,99,-51,-80,-9");
        assertThat(Drives.assess(log).cells())
                .extracting(CellVerdict::bandwidthMhz)
                .containsExactly(null, null);
    }

    @Test
    void aRealLogsCellsHaveTheirBandwidth() throws IOException {
        assertThat(Drives.assess(Files.readAllBytes(Needs.shared("field-files/nemo/malaysia-lte-band7-cut.nmf")))
                        .cells())
                .filteredOn(cell -> cell.servingReadings() > 0)
                .extracting(CellVerdict::code, CellVerdict::bandwidthMhz)
                .containsExactlyInAnyOrder(tuple(327, 20.0), tuple(328, 20.0));
    }
}
