package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.envalira.testing.SavedFiles.cells;
import static org.envalira.testing.SavedFiles.gzip;
import static org.envalira.testing.SavedFiles.workbook;
import static org.envalira.testing.SavedFiles.zip;

import java.nio.charset.Charset;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.input.Upload;
import org.envalira.sitecheck.reading.Readings;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.testing.Drives;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of file in each form that people save it in gives what the clean file gives. */
class SavedFormsTest {
    /** What a file may leave out is given here, and must not get in the way where the file has it. */
    private static final Object[] FORM = {"bandwidthMhz", 10, "transmitterCountry", "FR"};

    private static String gist(Assessment assessment) {
        return assessment.cells().stream()
                .map(cell -> List.of(
                                cell.name(),
                                cell.readings(),
                                cell.verdict(),
                                String.valueOf(cell.fieldStrength()),
                                String.valueOf(cell.limit()))
                        .toString())
                .collect(Collectors.joining());
    }

    private static final String EXPECTED = "[lte-6300-17, 12, EXCEEDS, 82.6, 62.0]";

    private static Map<String, Function<String, byte[]>> forms() {
        Map<String, Function<String, byte[]>> forms = new LinkedHashMap<>();
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252")) {
            forms.put(charset, text -> text.getBytes(Charset.forName(charset)));
        }
        Map<String, UnaryOperator<String>> edits = new LinkedHashMap<>();
        edits.put("byte-order mark", text -> "\uFEFF" + text);
        edits.put("CRLF", text -> text.replace("\n", "\r\n"));
        edits.put("CR", text -> text.replace("\n", "\r"));
        edits.put("no last line end", String::stripTrailing);
        edits.put("empty rows", text -> text.replace("\n", "\n\n"));
        edits.put("title rows", text -> "Mesures à la frontière, novembre\n\n" + text);
        edits.put("sep= line", text -> "sep=;\n" + rewrite(text, ";", cell -> cell));
        edits.put("tabs", text -> rewrite(text, "\t", cell -> cell));
        edits.put("bars", text -> rewrite(text, "|", cell -> cell));
        edits.put("decimal commas", text -> rewrite(text, ";", SavedFormsTest::withComma));
        edits.put("quoted decimal commas", text -> rewrite(text, ",", cell -> '"' + withComma(cell) + '"'));
        edits.put("blanks", text -> rewrite(text, ";", cell -> " " + cell + "\u00a0"));
        edits.put("true minus signs", text -> text.replace("-80", "−80"));
        edits.put("empty columns", text -> rewrite(text, ";", cell -> cell).replace("\n", ";;;\n"));
        edits.put("no-break spaces", text -> text.replace(' ', '\u00a0'));
        edits.forEach((name, edit) -> forms.put(name, text -> edit.apply(text).getBytes(UTF_8)));
        forms.put("gz", text -> gzip(text.getBytes(UTF_8)));
        forms.put(
                "zip",
                text -> zip(Map.of(
                        "log/drive.txt",
                        text.getBytes(UTF_8),
                        "__MACOSX/._drive.txt",
                        new byte[40],
                        "map.kml",
                        "<kml/>".getBytes(UTF_8))));
        forms.put("xlsx", SavedFiles::workbook);
        forms.put("xls", SavedFiles::oldWorkbook);
        forms.put("ods", SavedFiles::openDocument);
        forms.put("fods", text -> SavedFiles.flatOpenDocument(text).getBytes(UTF_8));
        forms.put("ods in a zip", text -> zip(Map.of("drive.ods", SavedFiles.openDocument(text))));
        forms.put("xlsx in a zip", text -> zip(Map.of("drive.xlsx", workbook(text))));
        return forms;
    }

    private static String withComma(String cell) {
        return cell.matches("-?\\d+\\.\\d+") ? cell.replace('.', ',') : cell;
    }

    private static String rewrite(String text, String separator, UnaryOperator<String> edit) {
        return cells(text)
                .map(row -> row.stream().map(edit).collect(Collectors.joining(separator)) + "\n")
                .collect(Collectors.joining());
    }

    @TestFactory
    Stream<DynamicTest> everyFormatIsReadInEveryForm() {
        return Samples.byFormat().entrySet().stream()
                .flatMap(sample -> forms().entrySet().stream()
                        .map(form -> DynamicTest.dynamicTest(sample.getKey() + ", " + form.getKey(), () -> {
                            Assessment assessment =
                                    Drives.assess(form.getValue().apply(sample.getValue()), FORM);
                            assertThat(assessment.format() + gist(assessment)).isEqualTo(sample.getKey() + EXPECTED);
                        })));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Heure;Latitude (°);Longitude (°);Techno;Canal;Code;Réseau;Largeur de bande (MHz);Niveau (dBm) | 10h00;%2$s;%3$s;4G;6 300;17;208 01;10;-80,5
            Data i hora;Latitud;Longitud;Tecnologia;Freqüència (MHz);Codi;Xarxa;Amplada de banda;Nivell en dBm | 13/11/2025 10:00;%2$s;%3$s;LTE;806,0;17;20801;10 MHz;-80,5 dBm
            LAT;LON;EARFCN;PCI;MCC;MNC;BW;RSRP | %2$s;%3$s;6,300;17.0;208;1;10000;-80.5
            lat;lon;technology;frequency;code;network;bandwidth;Intensité de champ (dBµV/m) | %2$s N;%3$s E;LTE-A;806000000;17;208/01;10;82.6
            lat;lon;technology;channel;code;network;bandwidth;Niveau | %2$s;%3$s;lte;6300;17;208-01;10;82,6 dBµV/m
            lat;lon;technology;frequency (kHz);code;network;BW (RB);Level (dBW) | %2$s;%3$s;LTE;806,000.0;17;20801;50;-110.5
            lat;lon;technology;frequency;code;network;bandwidth;Champ (V/m) | %2$s;%3$s;LTE;806.000,0;17;20801;10;0,0135
            lat;lon;technology;channel;code;network;bandwidth;field_mv_m | %2$s;%3$s;LTE;6300;17;20801;10;13.5
            lat;lon;technology;channel;code;network;bandwidth;Niveau | %2$s;%3$s;LTE;6300;17;20801;10;13 500 µV/m
            lat;lon;technology;channel;code;network;bandwidth;E (dBmV/m) | %2$s;%3$s;LTE;6300;17;20801;10;22.6
            lat;lon;channel;pci;plmn;bandwidth;RSRP;RSCP;RSSI | %2$s;%3$s;6300;17;20801;10;-80.5;;-40
            """)
    void headersAndCellsAreUnderstoodAsPeopleWriteThem(String header, String row) {
        assertThat(gist(Drives.assess(header + "\n" + Drives.rows(row) + header + "\n")))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-11-13T10:00:00",
                "2025-11-13 09:00:00Z",
                "2025-11-13T11:00:00.000+02:00",
                "13/11/2025 10:00",
                "13.11.25 10h00",
                "11/13/2025 10:00:00 AM",
                "13 nov. 2025 à 10:00",
                "20251113T100000",
                "45974.41666667",
                "1763024400",
                "1763024400000"
            })
    void aTimeIsTheSameMomentInEachSpelling(String time) {
        String file = "time;lat;lon;rsrp\n" + time + ";42.5;1.7;-80\n";

        assertThat(Instant.ofEpochMilli(Drives.read(Upload.of("file", file.getBytes(UTF_8)))
                        .readings()
                        .epochMillis(0)))
                .isEqualTo("2025-11-13T09:00:00Z");
    }

    @Test
    void datesThatContradictTheAssumedOrderAreAQuestion() {
        String file = "time;lat;lon;rsrp\n11/12/2025;42.5;1.7;-80\n11/13/2025;42.5;1.7;-80\n";

        assertThatThrownBy(() -> Drives.assess(file)).hasMessage("site-check.date-order");
        assertThat(Drives.assess(file, "dateOrder", "month-first")
                        .cells()
                        .get(0)
                        .working()
                        .measuredOn())
                .isEqualTo("2025-11-12");
    }

    @Test
    void swappedCoordinatesArePointedOutAndCanBeSwappedBack() {
        String file = Drives.table(17, -80.5).replace("latitude,longitude", "longitude,latitude");

        assertThat(Drives.assess(file).remarks()).containsExactly(Remark.SWAPPED);
        assertThat(gist(Drives.assess(file, "column.latitude", 1, "column.longitude", 2)))
                .isEqualTo(EXPECTED);
    }

    @Test
    void aTableNeedNotStartInTheFirstColumn() {
        assertThat(gist(Drives.assess(Drives.table(17, -80.5).replaceAll("(?m)^", ",,,"))))
                .isEqualTo(EXPECTED);
    }

    @Test
    void joinedTablesMustAgreeOnTheirColumns() {
        String table = Drives.table(17, -80.5);

        assertThat(Drives.assess(table + table.replace("level_dbm", "level_dbm,note"))
                        .readings())
                .isEqualTo(24);
        assertThatThrownBy(() -> Drives.assess(table + table.replace("channel,code", "code,channel")))
                .hasMessage("file.other-header");
    }

    @Test
    void betweenTabsOnlyASpreadsheetsQuotesCount() {
        String header = "note\tlat\tlon\tearfcn\tpci\tplmn\tbw\trsrp\n";
        String row = "\t%2$s\t%3$s\t6300\t17\t20801\t10\t-80.5";

        assertThat(Stream.of("\"by the\nbridge\"", "\"by the\tbridge\"", "\"bridge", "\"")
                        .map(note -> gist(Drives.assess(header + Drives.rows(note + row)))))
                .containsOnly(EXPECTED);
    }

    @Test
    void aLogWithoutAHeaderIsKnownThoughItsFirstRowIsBad() {
        Assessment assessment = Drives.assess(
                "NaN,NaN,0,208,1,3080,30926080,-80,LTE,LTE,6300,17\n"
                        + Samples.byFormat().get("cellmapper"),
                FORM);

        assertThat(gist(assessment)).isEqualTo(EXPECTED);
        assertThat(assessment.skipped()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"42d32m33s, 42.5425", "42d 32m 33s N, 42.5425", "42d32m33sS, -42.5425", "42 32 33 S, -42.5425"})
    void secondsAreNotTakenForSouth(String latitude, double degrees) {
        byte[] file = ("lat;lon;rsrp\n" + latitude + ";1.7;-80\n").getBytes(UTF_8);

        assertThat(Drives.read(Upload.of("file", file)).readings().latitude(0)).isCloseTo(degrees, within(1e-6));
    }

    @Test
    void aTimeMayBeAShareOfItsDay() {
        byte[] file = "date;time;lat;lon;rsrp\n13/11/2025;0,416666667;42.5;1.7;-80\n13/11/2025;0,5;42.5;1.7;-80\n"
                .getBytes(UTF_8);
        Readings readings = Drives.read(Upload.of("file", file)).readings();

        assertThat(Stream.of(0, 1)
                        .map(reading -> Instant.ofEpochMilli(readings.epochMillis(reading))
                                .toString()))
                .containsExactly("2025-11-13T09:00:00Z", "2025-11-13T11:00:00Z");
    }

    @Test
    void aSecondRowOfTheHeaderGivesUnits() {
        Assessment assessment = Drives.assess("lat;lon;earfcn;pci;plmn;bw;Niveau\n°;°;-;;;[MHz];dBµV/m\n"
                + Drives.rows("%2$s;%3$s;6300;17;20801;10;82,6"));

        assertThat(gist(assessment) + assessment.skipped()).isEqualTo(EXPECTED + 0);
    }

    @Test
    void aTimeMayRepeatItsShortDate() {
        byte[] file = "date;time;lat;lon;rsrp\n13.11.25;13.11.25 10:00;42.5;1.7;-80\n".getBytes(UTF_8);

        assertThat(Instant.ofEpochMilli(
                        Drives.read(Upload.of("file", file)).readings().epochMillis(0)))
                .isEqualTo("2025-11-13T09:00:00Z");
    }

    @Test
    void asuIsNoRxLevAndKilometresAreNoMetres() {
        assertThatThrownBy(() -> Drives.assess("lat;lon;bcch;RxLev (ASU)\n42.5;1.7;5;20\n"))
                .hasMessage("site-check.all-skipped");
        assertThat(Drives.assess("lat;lon;rsrp;accuracy\n42.5;1.7;-80;2 km\n").remarks())
                .containsExactly(Remark.COARSE_POSITIONS, Remark.DAY_UNKNOWN);
    }
}
