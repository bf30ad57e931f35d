package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.input.Upload;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Reason;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.envalira.sitecheck.verdict.Verdict;
import org.envalira.testing.Drives;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.Test;

/** What real logs do, and the limits. */
class ReadingRulesTest {
    private static final String PHONE =
            "Timestamp\tLongitude\tLatitude\tOperator\tNetworkTech\tLevel\tARFCN\tPSC\tLocation\tNTech1\tNCell1\tNARFCN1\tNRxLev1\n";

    @Test
    void everyRowIsAReadingOrIsSkippedByLineAndCause() {
        Assessment assessment = Drives.assess(
                "lat,lon,technology,level\n42.5,1.7,LTE,-80\n,1.7,LTE,-80\n42.5,1.7,WiFi,-80\n42.5,1.7,LTE,\n42.5,1.7,LTE,-24\n42,5,1,7,LTE,-80\n");

        assertThat(assessment.readings()).isEqualTo(1);
        assertThat(assessment.skippedRows())
                .extracting(row -> row.line() + " " + row.cause().code())
                .containsExactly(
                        "3 no position",
                        "4 no technology",
                        "5 no level",
                        "6 placeholder level",
                        "7 split at decimal commas");
    }

    @Test
    void aNeighbourIsNotTakenForThePhonesOwnNetwork() {
        String camping =
                Drives.rows("2025.11.13_10.00.%1$d\t%3$s\t%2$s\t21303\t4G\t-100\t6300\t101\tG\t4G\t17\t6300\t-80");
        assertThat(Drives.assess(PHONE + camping).cells())
                .extracting(CellVerdict::code, CellVerdict::network, CellVerdict::servingReadings)
                .containsExactlyInAnyOrder(tuple(101, "213-03", 12), tuple(17, null, 0));

        String roaming = "2025.11.13_10.01.00\t1.73\t42.54\t20801\t4G\t-80\t6300\t17\tG\t3G\t5\t0\t-51\n";
        assertThat(Drives.assess(PHONE + camping + roaming).cells().get(0))
                .extracting(
                        CellVerdict::network, CellVerdict::readings, CellVerdict::servingReadings, CellVerdict::verdict)
                .containsExactly("208-01", 13, 1, Verdict.EXCEEDS);
        assertThat(Drives.assess(PHONE + camping, "network.lte-6300-17", "208-10")
                        .cells()
                        .get(0)
                        .network())
                .isEqualTo("208-10");
    }

    @Test
    void aPositionFromTheNetworkJoinsNoStretch() {
        CellVerdict cell = Drives.assess(
                        PHONE + Drives.rows("2025.11.13_10.00.%1$d\t%3$s\t%2$s\t20801\t4G\t-60\t6300\t17\tN"))
                .cells()
                .get(0);

        assertThat(cell.reason()).isEqualTo(Reason.TOO_FEW_POINTS);
        assertThat(cell.working().measureAt()).isIn(Drives.BORDER.line());
    }

    @Test
    void rxLevIsCountedFromMinus110AndOnlyUnderThatName() {
        assertThat(Drives.read(Upload.of("", "lat,lon,bcch,rxlev\n42.5,1.7,0,30\n".getBytes(UTF_8)))
                        .readings()
                        .level(0))
                .isEqualTo(-80);
        assertThatThrownBy(() -> Drives.assess("lat,lon,bcch,level\n42.5,1.7,0,30\n"))
                .hasMessage("site-check.all-skipped");
    }

    @Test
    void stretchesFollowTimeAndNotTheOrderOfTheFile() {
        List<String> rows = new ArrayList<>(Drives.rows("2025-11-13T10:00:%1$d,%2$s,%3$s,LTE,6300,17,208-01,10,-1%1$d")
                .replace("-143", "-140")
                .lines()
                .toList());
        Assessment inOrder = Drives.assess(Drives.HEADER + "\n" + String.join("\n", rows));
        Collections.shuffle(rows, new Random(1));

        assertThat(Drives.assess(Drives.HEADER + "\n" + String.join("\n", rows)).cells())
                .isEqualTo(inOrder.cells());
    }

    @Test
    void thinningKeepsTheWorstReading() {
        String rows = IntStream.range(0, 30_000)
                .mapToObj(i -> (42.5 + i * 1e-6) + ",1.7,6300," + (i == 12_345 ? -40 : -100))
                .collect(Collectors.joining("\n"));
        ThinnedReadings picture = ThinnedReadings.of(
                Drives.read(Upload.of("", ("lat,lon,earfcn,rsrp\n" + rows).getBytes(UTF_8)))
                        .readings(),
                1);

        assertThat(picture.dots())
                .hasSizeLessThanOrEqualTo(4000)
                .extracting(ThinnedReadings.Dot::fieldDbuvm)
                .containsOnlyOnce(120.1);
    }

    @Test
    void pastALimitAFileIsRefused() {
        String cells = IntStream.range(0, 2001)
                .mapToObj(i -> "42.5,1.7," + (1200 + i / 500) + "," + i % 500 + ",-80")
                .collect(Collectors.joining("\n"));
        byte[] megabyte = SavedFiles.gzip(new byte[1 << 20]);
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        IntStream.range(0, 501).forEach(member -> bomb.writeBytes(megabyte));

        assertThatThrownBy(() -> Drives.assess("lat,lon,earfcn,pci,rsrp\n" + cells))
                .hasMessage("site-check.too-many-cells");
        assertThatThrownBy(() -> Drives.assess(Drives.table(17, -80).repeat(200) + "x".repeat(100_001)))
                .hasMessage("file.line-too-long");
        assertThatThrownBy(() -> Drives.assess(bomb.toByteArray())).hasMessage("file.unpacks-too-large");
    }

    @Test
    void aDamagedFileIsRefusedAndNotReadInPart() {
        byte[] packed = SavedFiles.gzip(Drives.table(17, -80).getBytes(UTF_8));

        assertThatThrownBy(() -> Drives.assess(Arrays.copyOf(packed, packed.length - 30)))
                .hasMessage("file.damaged");
        assertThatThrownBy(() -> Drives.assess(Drives.table(17, -80).replace("2025-11-13T10:00:19", "\"2025")))
                .hasMessage("file.unclosed-quote");
    }

    @Test
    void aLevelThatIsPartedAtItsDecimalCommaIsNotReadAsTwoCells() {
        String table =
                "latitude,longitude,technology,rsrp,pci\n42.54,1.73,LTE,-80.5,17\n42.54,1.73,LTE,-80,5,17\n42.54,1.73,LTE,-80,17,\n42.54,1.73,LTE,-80,17,by the bridge\n";
        String trace =
                "Trace\nX Axis Units,MHz\nY Axis Units,dBm\nDATA\n806,-43.4\n807,-50,5\n807,5,-50\n808,-44,-45\n";
        assertThat(Stream.of(table, trace)
                        .map(file -> Drives.assess(file).skippedRows().stream()
                                .map(row -> row.line() + " " + row.cause().code())
                                .toList()))
                .containsExactly(
                        List.of("3 split at decimal commas"),
                        List.of("6 split at decimal commas", "7 split at decimal commas"));
    }
}
