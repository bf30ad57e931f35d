package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.input.Upload;
import org.envalira.sitecheck.reading.Readings;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.testing.Caller;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns under names that nobody listed. */
class GuessedColumnsTest {
    private static final long START = Instant.parse("2023-11-13T10:00:00Z").toEpochMilli();

    /** Eight readings of one cell and four of another. Each word in braces is a value that changes as a real one does. */
    static String drive(String header, String pattern) {
        List<Position> points = Drives.onTheBorder();
        StringBuilder table = new StringBuilder(header + "\n");
        for (int n = 0; n < points.size(); n++) {
            Map<String, Object> values = Caller.fields(
                    "lat",
                    "%.6f".formatted(points.get(n).latitude()).replace(',', '.'),
                    "lon",
                    "%.6f".formatted(points.get(n).longitude()).replace(',', '.'),
                    "s",
                    "%02d".formatted(3 * n),
                    "unix",
                    START / 1000 + 3 * n,
                    "channel",
                    n < 8 ? 6300 : 1300,
                    "code",
                    n < 8 ? 17 : 301,
                    "level",
                    -82 - n * 7 % 13,
                    "weaker",
                    -97 - n * 5 % 11,
                    "height",
                    120 + n / 3,
                    "n",
                    n);
            String row = pattern;
            for (Map.Entry<String, Object> value : values.entrySet()) {
                row = row.replace("{" + value.getKey() + "}", value.getValue().toString());
            }
            table.append(row).append('\n');
        }
        return table.toString();
    }

    private static List<String> cells(Assessment assessment) {
        return assessment.cells().stream().map(CellVerdict::name).sorted().toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat;lon;Serving Cell DL EARFCN;SC Physical Cell ID;RSRP | {lat};{lon};{channel};{code};{level}
            lat;lon;X-S_PCell RSRP(Ant0);X-S_PCell PCI;X-S_PCell EARFCN;X-S_PCell RSRP | {lat};{lon};{weaker};{code};{channel};{level}
            dtlat;dtlon;dtearfcn;dtpci;dtrsrp | {lat};{lon};{channel};{code};{level}
            lat;lon;pci;freq;rsrp | {lat};{lon};{code};{channel};{level}
            grid_lon;grid_lat;pci;earfcn;rsrp | {lon};{lat};{code};{channel};{level}
            lat;lon;lte_earfcn_1;lte_physical_cell_id_1;lte_inst_rsrp_1 | {lat};{lon};{channel};{code};{level}
            Wschód;Północ;Kanał;Kod;Poziom;Wysokość | {lon};{lat};{channel};{code};{level};{height}
            甲;乙;丙;丁;戊 | {lat};{lon};{level};{code};{channel}
            """)
    void theDriveIsReadAndTheGuessIsSaid(String header, String row) {
        Assessment read = Drives.assess(drive(header, row));
        Assessment plain = Drives.assess(drive("lat;lon;earfcn;pci;rsrp", "{lat};{lon};{channel};{code};{level}"));
        assertThat(read.cells()).isEqualTo(plain.cells());
        assertThat(read.remarks()).contains(Remark.COLUMNS_GUESSED);
        assertThat(plain.guessedColumns()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"TAC, {channel}", "Altitude, {code}", "Wysokość, {height}", "CQI, {code}", "UL EARFCN, {channel}"})
    void whatOnlyLooksAlikeIsNotRead(String name, String value) {
        assertThat(cells(Drives.assess(drive("lat;lon;rsrp;" + name, "{lat};{lon};{level};" + value))))
                .containsExactly("lte--");
    }

    @Test
    void aColumnThatCouldBeTheCodeIsAWarning() {
        Assessment read = Drives.assess(drive("lat;lon;earfcn;rsrp;Kod", "{lat};{lon};6300;{level};301"));
        assertThat(read.suspectColumns()).containsExactly("Kod");
        assertThat(read.remarks()).contains(Remark.COLUMNS_SUSPECT);
    }

    @Test
    void aChoiceWinsOverAGuess() {
        String file = drive("lat;lon;earfcn;rsrp;Kod", "{lat};{lon};{channel};{level};{code}");
        assertThat(cells(Drives.assess(file, "column.code", -1))).containsExactly("lte-1300-", "lte-6300-");
        assertThat(Drives.assess(file, "column.code", 4).guessedColumns()).isEmpty();
    }

    @Test
    void aFrequencyInMegahertzStaysOne() {
        assertThat(cells(Drives.assess(drive("lat;lon;pci;freq;rsrp", "{lat};{lon};17;806;{level}"))))
                .containsExactly("lte-6300-17");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            since_epoch;since_request | {unix};{n}
            Time;time | 09:00:{s};2023-11-13T10:00:{s}Z
            time;Zeitpunkt | {n}.5;13.11.2023 11:00:{s}
            Tag;Uhr | 13.11.2023;11:00:{s}
            imei;timestamp | 1500000000000000;2023-11-13 05:00:{s} EST
            """)
    void theTimeIsFound(String names, String cells) {
        Readings readings = Drives.read(Upload.of(
                        "f",
                        drive("lat;lon;rsrp;" + names, "{lat};{lon};{level};" + cells)
                                .getBytes(UTF_8)))
                .readings();
        assertThat(readings.epochMillis(0)).isEqualTo(START);
    }

    @Test
    void aZoneThatCanMeanSeveralKeepsTheDayAndIsSaid() {
        assertThat(Drives.assess(drive("lat;lon;rsrp;time", "{lat};{lon};{level};2023-11-13 10:00:{s} CST"))
                        .remarks())
                .containsExactly(Remark.TIMES_UNREADABLE);
    }

    @Test
    void aCopiedLevelIsReadOnce() {
        Assessment read = Drives.assess(drive("lat;lon;rsrp;nr_ssRsrp", "{lat};{lon};{level};{level}"));
        assertThat(cells(read)).containsExactly("nr--");
        assertThat(read.remarks()).contains(Remark.LEVEL_COPIED);
        assertThat(cells(Drives.assess(drive("lat;lon;rsrp;nr_ssRsrp", "{lat};{lon};{weaker};{level}"))))
                .containsExactly("lte--", "nr--");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NB1_%s", "Nachbar 1 %s", "Soused1_%s", "ngh_%s_1"})
    void neighboursAreFoundUnderAnySpelling(String spelling) {
        String names =
                Stream.of("EARFCN", "PCI", "RSRP").map(spelling::formatted).collect(Collectors.joining(";"));
        assertThat(cells(Drives.assess(
                        drive("lat;lon;earfcn;pci;rsrp;" + names, "{lat};{lon};6300;17;{level};6400;402;{weaker}"))))
                .containsExactly("lte-6300-17", "lte-6400-402");
    }

    @Test
    void spacesSeparateARegularTable() {
        assertThat(cells(Drives.assess(drive("lat   lon  earfcn pci rsrp", " {lat} {lon}   6300 17 {level}"))))
                .containsExactly("lte-6300-17");
    }

    @Test
    void aRefusalNamesThePosition() {
        assertThatThrownBy(() -> Drives.assess(drive("along(m);across(m);rsrp", "12{s}.25;34{s}.75;{level}")))
                .hasMessage("site-check.position-lacking");
    }

    @Test
    void aRefusalNamesAClosedFormat() {
        assertThatThrownBy(() -> Drives.read(Upload.of("drive.nmfs", new byte[4000])))
                .hasMessage("site-check.closed-format");
    }

    @Test
    void aMapOfStemsAndSquaresGivesOneReadingForEachPair() {
        String marks = drive(
                "",
                "<Placemark><description>RSRP: {level}</description><LineString><coordinates>{lon},{lat},0 {lon},{lat},30</coordinates></LineString></Placemark>"
                        + "<Placemark><description>RSRP: {level}</description><Polygon><outerBoundaryIs><LinearRing><coordinates>{lon},{lat} {lon}9,{lat}9 {lon},{lat}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>");
        Assessment read = Drives.assess(
                "<kml><Document>" + marks
                        + "<Placemark><LineString><coordinates>1,42 2,43</coordinates></LineString></Placemark></Document></kml>");
        assertThat(read.readings()).isEqualTo(12);
        assertThat(read.unread().sheets()).containsExactly("LineString");
    }

    @Test
    void nemoGivesTheBestBeamOfAnNrCellAndSaysThatItIsUntried() {
        Assessment read = Drives.assess(
                drive(
                        "#PRODUCT,,,NEMO,7\n#START,10:00:00.000,,13.11.2025",
                        "GPS,10:00:{s}.000,,{lon},{lat},2080\nCELLMEAS,10:00:{s}.100,,9,0,3,8,0,1,78,643296,41,1,0,-90,0,1,78,643296,41,2,0,-80,0,2,78,643296,41,2,0,-60"));
        assertThat(read.cells())
                .isEqualTo(Drives.assess(drive(
                                "time;lat;lon;nrarfcn;code;ssrsrp",
                                "2025-11-13T10:00:{s}.100;{lat};{lon};643296;41;-80"))
                        .cells());
        assertThat(read.remarks()).containsExactly(Remark.NEMO_NR_UNTRIED);
    }
}
