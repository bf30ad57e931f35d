package org.envalira.coordination;

import static org.assertj.core.api.Assertions.assertThat;

import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.testing.Drives;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An RSRP of −80 dBm on channel 6300 is 83.1 dBµV/m over 10 MHz, and 80.1 over 5. */
class CeilingTest {

    private static CellVerdict cell(String bandwidth) {
        return Drives.assess(Drives.table(17, -80).replace(",10,-80", "," + bandwidth + ",-80"))
                .cells()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "10, 10, 82, 1.1",
        "'', 10, 82, 1.1",
        "5, 10, 82, -1.9",
        "'', 20, 90, -3.9",
        "'', , 75, 5.1",
        "'', , 82, "
    })
    void theMarginIsOfTheWholeCarrier(String logged, Double coordinated, double ceiling, Double margin) {
        assertThat(new Ceiling(ceiling, 0, coordinated).marginOf(cell(logged))).isEqualTo(margin);
    }

    @ParameterizedTest
    @CsvSource({
        "nr, 641280, 636666, 100, false",
        "nr, 639360, 636666, 100, true",
        "nr, 639360, 636666, 40, false",
        "lte, 6301, 6300, 10, false"
    })
    void anNrStationMatchesAnSsBlockWithinHalfItsBandwidth(
            String technology, int logged, int centre, double bandwidth, boolean matches) {
        CellVerdict cell = Drives.assess(Drives.table(17, -80)
                        .replace("LTE,6300,17,208-01,10", technology + "," + logged + ",17,208-01,"))
                .cells()
                .get(0);
        Station station = new Station(
                "Pass",
                42.55,
                1.75,
                null,
                null,
                null,
                null,
                cell.technology(),
                centre,
                null,
                bandwidth,
                17,
                "208-01",
                "FR",
                null,
                null);
        assertThat(station.transmits(cell)).isEqualTo(matches);
    }
}
