package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.Needs;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SiteChecksIT extends Cast {
    private String siteCheck(String reference, String file, Object... fields) {
        return Caller.pathOf(
                telecom.upload("/complaints/" + reference + "/site-checks", "drive.csv", file.getBytes(UTF_8), fields));
    }

    @Test
    void readersGetTheReadingsWithoutIdentifiersAndTheyGiveTheSameVerdict() {
        String file =
                Drives.table(17, -80.5).replace("\n", ",001010123456789\n").replaceFirst("001010123456789", "IMSI");
        String entry = siteCheck(reported(), file, "antennaGainDbi", 2);
        sta.get(entry + "/file").has(403);
        Answer readings = sta.get(entry + "/readings.csv").has(200);

        assertThat(readings.text())
                .hasLineCount(13)
                .contains("2025-11-13T10:00:10+01:00", ",-80.5,")
                .doesNotContain("1010123456789");
        assertThat(Drives.assess(readings.body()).cells().get(0).fieldStrength())
                .isEqualTo(80.6)
                .isEqualTo(sta.get(entry)
                        .json()
                        .at("/assessment/cells/0/fieldStrength")
                        .asDouble());
        assertThat(Json.column(telecom.items(entry + "/log"), "action")).endsWith("downloaded", "opened");
    }

    @Test
    void theReadingsAreAlsoGeoJsonAndKml() throws Exception {
        String entry = siteCheck(reported(), Drives.table(17, -80.5));
        JsonNode features = sta.get(entry + "/readings.geojson").expect(200).get("features");
        var kml = javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(sta.get(entry + "/readings.kml").body()));
        Position first = Drives.onTheBorder().get(0);

        assertThat(features).hasSize(12);
        assertThat(features.get(0).at("/geometry/coordinates/0").asDouble()).isEqualTo(first.longitude());
        assertThat(kml.getElementsByTagName("coordinates").item(0).getTextContent())
                .isEqualTo(first.longitude() + "," + first.latitude());
    }

    @Test
    void everyExportOfTheReadingsIsReadBackAsTheSameCells() {
        String file = "time;lat;lon;plmn;earfcn;pci;bw;rsrp;N1 EARFCN;N1 PCI;N1 RSRP\n"
                + Drives.rows("2025-11-13T10:00:%1$d;%2$s;%3$s;20801;6300;17;10;-80.5;6400;40;-95");
        String entry = siteCheck(reported(), file);
        Function<Assessment, List<String>> gist = assessment -> assessment.cells().stream()
                .map(cell ->
                        cell.name() + cell.network() + cell.servingReadings() + cell.verdict() + cell.fieldStrength())
                .toList();

        assertThat(List.of("csv", "kml", "geojson"))
                .allSatisfy(type -> assertThat(gist.apply(Drives.assess(
                                sta.get(entry + "/readings." + type).body())))
                        .isEqualTo(gist.apply(Drives.assess(file))));
    }

    @Test
    void aCodeConflictThatRestsOnTheDescriptionIsShownOnlyToItsReaders() {
        String reference = investigating(reported("channel", 6300), "orange");
        String entry = siteCheck(reference, Drives.table(150, -80.5), "consentInAdvance", true);
        sta.post(entry + "/readers", "organisation", "anfr").has(200);
        anfr.post(entry + "/readers", "organisation", "orange").has(200);
        orange.post(
                        "/complaints/" + reference + "/stations",
                        "site",
                        "Ridge",
                        "latitude",
                        42.55,
                        "longitude",
                        1.75,
                        "technology",
                        "lte",
                        "channel",
                        6300,
                        "code",
                        150)
                .has(201);

        assertThat(anfr.items(entry + "/findings").get(0).get("codeConflict").asBoolean())
                .isTrue();
        assertThat(Json.texts(anfr.items(entry + "/findings").get(0).get("freeCodes")))
                .startsWith("0", "1");
        assertThat(orange.items(entry + "/findings").get(0).get("codeConflict").asBoolean())
                .isFalse();
        assertThat(Json.column(anfr.items(entry + "/findings").get(0).get("stations"), "site"))
                .containsExactly("Ridge");
        assertThat(telecom.items(entry + "/findings").get(0).get("stations")).isEmpty();
    }

    @Test
    void aCellMeasuredTwiceIsShownBeforeAndAfter() {
        String reference = reported();
        String before = siteCheck(reference, Drives.table(17, -80.5));
        String after = siteCheck(reference, Drives.table(17, -103));

        assertThat(Stream.of(before, after)
                        .map(entry -> visitor("viewer sta").get(entry).text()))
                .allSatisfy(
                        page -> assertThat(page).containsSubsequence("Before", "82.6", "After", "60.1", "−22.5 dB"));
    }

    @Test
    void columnsThatWereNamedAreRememberedForTheOrganisationOnly() {
        byte[] file = Drives.table(17, -80.5).replace("level_dbm", marker()).getBytes(UTF_8);
        assertThat(sfr.upload("/site-checks/preview", "f", file).expect(200).get("guessedColumns"))
                .hasSize(1);
        sfr.upload("/site-checks/preview", "f", file, "column.level", 8, "rememberColumns", true)
                .has(200);

        assertThat(manager("sfr")
                        .upload("/site-checks/preview", "f", file)
                        .expect(200)
                        .get("guessedColumns"))
                .isEmpty();
        assertThat(orange.upload("/site-checks/preview", "f", file).expect(200).get("guessedColumns"))
                .hasSize(1);
    }

    @Test
    void typedSpotReadingsGetAVerdict() {
        List<Position> line = Drives.onTheBorder();
        JsonNode saved = telecom.post(
                        "/complaints/" + reported() + "/spot-readings",
                        "technology",
                        "lte",
                        "channel",
                        6300,
                        "network",
                        "208-01",
                        "bandwidthMhz",
                        10,
                        "latitude.1",
                        line.get(0).latitude(),
                        "longitude.1",
                        line.get(0).longitude(),
                        "signal.1",
                        "-79",
                        "latitude.2",
                        line.get(11).latitude(),
                        "longitude.2",
                        line.get(11).longitude(),
                        "signal.2",
                        "-81")
                .expect(201);

        assertThat(saved.at("/assessment/cells/0/margin").asDouble()).isEqualTo(21.1);
    }

    @Test
    void stationsAreImportedWholeOrNotAtAll() {
        String path = "/complaints/" + investigating(reported(), "orange") + "/stations";
        String list = "Site;X;Y;Azimut (°);PIRE (dBW);Techno;Canal;PCI\nCrête;529734;6205400;235;31,5;4G;6300;150\n";
        JsonNode station = orange.upload(path, "list.csv", list.getBytes(UTF_8))
                .expect(201)
                .at("/stations/0");

        assertThat(Json.fields(station, "site", "eirpDbm", "preferential", "band"))
                .containsExactly("Crête", "61.5", "false", "800");
        assertThat(station.get("latitude").asDouble()).isCloseTo(42.92778, within(1e-5));
        assertThat(station.get("longitude").asDouble()).isCloseTo(0.91611, within(1e-5));
        assertThat(orange.upload(path, "list.csv", (list + "Col;6205400;529734;400;;;;\n").getBytes(UTF_8))
                        .expect(422)
                        .get("detail")
                        .asString())
                .contains("Line 3, X", "Line 3, Azimuth");
    }

    @Test
    void aRealListOfStationsIsImported() throws IOException {
        byte[] list = Files.readAllBytes(Needs.shared("field-files/stations/arcep-2018-sites-09-66.csv"));

        assertThat(anfr.upload("/complaints/" + investigating(reported()) + "/stations", "list.csv", list)
                        .expect(201)
                        .get("stations"))
                .hasSize(968);
    }

    @Test
    void aListOfStationsIsReadAsSpreadsheetsFormatIt() {
        String path = "/complaints/" + investigating(reported()) + "/stations";
        String list = """
                X;Y;Techno;BCCH;EARFCN;BSIC;PCI;Largeur de bande (kHz);PIRE (mW);Opérateur
                529,734;6,205,400;4G;;3,000;;17;10 000;1000;20 810
                529.734,0;6.205.400,0;2G;5;;12;;200;20 W;BOUYGUES TELECOM
                """;
        JsonNode stations =
                anfr.upload(path, "list.csv", list.getBytes(UTF_8)).expect(201).get("stations");

        assertThat(stations.valueStream()
                        .map(station -> String.join(
                                " ",
                                Json.fields(
                                        station,
                                        "longitude",
                                        "channel",
                                        "code",
                                        "bandwidthMhz",
                                        "eirpDbm",
                                        "network"))))
                .containsExactly("0.916115 3000 17 10.0 30.0 208-10", "0.916115 5 12 0.2 43.0 208-20");
    }

    @Test
    void aStationsNetworkAndPowerAreNotGuessed() {
        String path = "/complaints/" + investigating(reported(), "orange") + "/stations";
        String list = "lat;lon;network;eirp_w\n42.55;1.75;Movistar;20\n42.55;1.75;20801;1,250\n";

        assertThat(orange.upload(path, "list.csv", list.getBytes(UTF_8))
                        .expect(422)
                        .get("detail")
                        .asString())
                .contains("Line 2, Network", "Line 3, EIRP", "thousands");
    }
}
