package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Three strong readings along the border, and after the second ten weak ones in a tunnel. */
class StalePositionsTest {
    private static final double CLEAR_DBUVM = 80.1;
    private static final double TUNNEL_DBUVM = 40.1;

    /** A row takes the time (1$), the latitude (2$) and the level (3$). The readings in the tunnel are 5 s apart. */
    private static Assessment drive(String header, String clearRow, String tunnelRow, int secondsToTunnel) {
        LocalTime start = LocalTime.of(10, 0, 1);
        String tunnel = IntStream.range(0, 10)
                .mapToObj(i -> row(tunnelRow, start.plusSeconds(10 + secondsToTunnel + 5L * i), 42.54612, -120))
                .collect(Collectors.joining());
        return Drives.assess(header
                + row(clearRow, start, 42.54562, -80)
                + row(clearRow, start.plusSeconds(10), 42.54612, -80)
                + tunnel
                + row(clearRow, start.plusMinutes(5), 42.54662, -80));
    }

    private static String row(String pattern, LocalTime time, double latitude, int level) {
        return String.format(Locale.ROOT, pattern, time, latitude, level) + "\n";
    }

    private static Assessment table(String column, String clear, String inTunnel) {
        String row = "%1$s;%2$s;1.73498;6300;20801;%3$d;";
        return drive("time;lat;lon;earfcn;plmn;rsrp;" + column + "\n", row + clear, row + inTunnel, 31);
    }

    private static Assessment nemo(String gpsInTunnel, int secondsToTunnel) {
        String heard = "CELLMEAS,%1$s.000,,7,0,1,7,0,70020,6300,17,-43,%3$d,-5";
        return drive(
                NemoTest.START,
                "GPS,%1$s.000,,1.73498,%2$s,2000,0,1,8,0\n" + heard,
                gpsInTunnel + "\n" + heard,
                secondsToTunnel);
    }

    private static void assertTunnelIsShownButNotCounted(Assessment assessment) {
        assertThat(assessment.cells().get(0))
                .extracting(CellVerdict::readings, cell -> cell.working().stale(), CellVerdict::fieldStrength)
                .containsExactly(13, 10, CLEAR_DBUVM);
        assertThat(assessment.remarks()).contains(Remark.STALE_POSITIONS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GPS,%1$s.000,,0.000000,0.000000,0,0,0,0,0",
                "GPS,%1$s.000,,,,,,0,0,",
                "GPS,%1$s.000,,1.73498,%2$s,2000,0,0,0,0"
            })
    void nemosRecordOfNoFixEndsThePositionAtOnce(String record) {
        assertTunnelIsShownButNotCounted(nemo(record, 1));
    }

    @Test
    void nemosLastFixLastsThirtySeconds() {
        assertTunnelIsShownButNotCounted(nemo("", 31));
        assertThat(nemo("", 30).cells().get(0).working().stale()).isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource({
        "fix,good,stale",
        "GPS Fix,3D,No Fix",
        "Fix quality,1,0",
        "gps_status,A,V",
        "État GPS,OK,Perdu",
        "provider;GPS valid,gps;true,gps;false",
        "fix_age_s,1,31",
        "Location age (ms),900,31000",
        "gps_age_ms,900,31000",
        "Position age,2 s,45 s",
        "GPS time,%1$s,09:00:11",
        "Satellites,8,0",
        "Speed (km/h),50,50"
    })
    void aTableCanSayItInManyWays(String column, String clear, String inTunnel) {
        assertTunnelIsShownButNotCounted(table(column, clear, inTunnel));
    }

    @ParameterizedTest
    @CsvSource({"Speed,50,0", "Satellites,0,0", "comment,driving,parked", "fix_age_s,1,30"})
    void aParkedCarsReadingsCount(String column, String driving, String parked) {
        assertThat(table(column, driving, parked).cells().get(0).fieldStrength())
                .isEqualTo(TUNNEL_DBUVM);
    }

    @Test
    void aHeldPositionThatEndsInALeapWasOutOfDate() {
        String row = "%1$s;%2$s;1.73498;6300;20801;%3$d";
        String held = IntStream.rangeClosed(0, 50)
                .mapToObj(second -> row(row, LocalTime.of(10, 0, 1).plusSeconds(second), 42.54562, -80))
                .collect(Collectors.joining());
        assertThat(Drives.assess("time;lat;lon;earfcn;plmn;rsrp\n" + held
                                + row(row, LocalTime.of(10, 0, 52), 42.54762, -80))
                        .cells()
                        .get(0)
                        .working()
                        .stale())
                .isEqualTo(20);
    }
}
