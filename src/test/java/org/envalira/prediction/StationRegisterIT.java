package org.envalira.prediction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StationRegisterIT extends Cast {
    private final Caller free = handler("free");

    private static byte[] list(String... rows) {
        return ("site,latitude,longitude,technology,band,azimuth,height,operator\n" + String.join("\n", rows))
                .getBytes(UTF_8);
    }

    private static List<String> counts(Answer saved) {
        return Json.fields(saved.expect(201), "added", "changed", "gone", "unchanged");
    }

    private static String typed(Caller operator, String site) {
        return "/stations/"
                + operator.post("/stations", "site", site, "latitude", 42.7, "longitude", 1.6)
                        .expect(201)
                        .get("id")
                        .asString();
    }

    @Test
    void aStationIsReadByItsOperatorAndItsAdministrationAndRemovedByItsOperator() {
        String station = typed(orange, marker());
        assertThat(whoReads(station)).containsExactly("anfr", "orange");
        anfr.call("DELETE", station).has(403);
        application.caller("orange", "viewer").call("DELETE", station).has(403);
        orange.call("DELETE", station).has(204);
        assertThat(whoReads(station)).isEmpty();
    }

    @Test
    void loadingAgainKeepsIdsAndTypedStationsAndSaysWhatChanged() {
        String site = marker();
        String kept = typed(free, marker());
        free.upload(
                        "/stations",
                        "a.csv",
                        list(
                                site + ",42.7,1.6,LTE,800,0,20,",
                                site + ",42.7,1.6,LTE,800,120,20,",
                                "Old,42.8,1.6,LTE,800,0,20,"))
                .has(201);
        List<String> ids = Json.column(free.items("/stations?q=" + site), "id");
        byte[] next = list(
                site + ",42.7,1.6,LTE,800,0,20,", site + ",42.7,1.6,LTE,800,140,20,", "New,42.9,1.6,LTE,800,0,20,");

        assertThat(free.upload("/stations/changes", "b.csv", next)
                        .expect(200)
                        .at("/gone/0/site")
                        .asString())
                .isEqualTo("Old");
        assertThat(counts(free.upload("/stations", "b.csv", next))).containsExactly("1", "1", "1", "1");
        assertThat(Json.column(free.items("/stations?q=" + site), "id")).isEqualTo(ids);
        free.get(kept).has(200);
    }

    @Test
    void anAdministrationsListGoesToEachOperatorAndIsCutToItsSideOfTheBorder() {
        String site = marker();
        JsonNode saved = anfr.upload(
                        "/stations",
                        "a.csv",
                        list(
                                site + ",42.7,1.6,LTE,800,0,20,SFR",
                                site + ",42.7,1.6,LTE,800,0,20,Bouygues Telecom",
                                site + ",48.8,2.3,LTE,800,0,20,SFR",
                                site + ",42.5,1.5,LTE,800,0,20,Andorra Telecom"))
                .expect(201);

        assertThat(Json.fields(saved.get("leftOut"), "far-from-border", "not-yours"))
                .containsExactly("1", "1");
        assertThat(Stream.of(anfr, sfr, orange, sta)
                        .map(reader -> reader.items("/stations?q=" + site).size()))
                .containsExactly(2, 1, 0, 0);
    }

    @Test
    void anOperatorCannotRegisterAnothersStation() {
        assertThat(orange.post("/stations", "latitude", 42.7, "longitude", 1.6, "network", "208-10")
                        .faults())
                .containsExactly("network");
    }

    @Test
    void onlyItsOperatorAddsAStationToAComplaint() {
        String path = "/complaints/" + investigating(reported(), "orange", "sfr") + "/registered-stations";
        List<String> ids = List.of(typed(orange, marker()).substring("/stations/".length()));
        Stream.of(anfr, sfr)
                .forEach(other ->
                        assertThat(other.post(path, "stations", ids).faults()).containsExactly("stations"));

        assertThat(whoReads(Caller.pathOf(orange.post(path, "stations", ids)))).containsExactly("anfr", "orange");
    }

    @Test
    void itIsSealedAtRest() {
        String site = marker();
        typed(orange, site);
        assertThat(application
                        .sql()
                        .query(
                                "select content from registered_station",
                                (row, number) -> new String(row.getBytes(1), UTF_8)))
                .isNotEmpty()
                .noneMatch(content -> content.contains(site));
    }

    private static byte[] sectors(String site, String... rows) {
        return Stream.concat(
                        Stream.of("site,latitude,longitude,azimuth,earfcn,pci,tilt"),
                        Stream.of(rows).map(row -> site + ",42.55,1.75," + row))
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8);
    }

    @Test
    void aThirdSectorJoinsTheOthers() {
        String site = marker();
        sfr.upload("/stations", "a.csv", sectors(site, "230,6200,77,2", "350,6200,78,2"), "keepGone", true)
                .has(201);
        sfr.upload("/stations", "b.csv", sectors(site, "110,6200,80,2"), "keepGone", true)
                .has(201);

        assertThat(Json.column(sfr.items("/stations?q=" + site), "code")).containsExactlyInAnyOrder("77", "78", "80");
    }

    @Test
    void aFileWithANewTiltChangesTheTypedStationAndKeepsItsOtherValues() {
        String site = marker();
        sfr.post(
                        "/stations",
                        "site",
                        site,
                        "latitude",
                        42.55,
                        "longitude",
                        1.75,
                        "azimuthDeg",
                        230,
                        "technology",
                        "lte",
                        "channel",
                        6200,
                        "code",
                        77,
                        "heightM",
                        24,
                        "tiltDeg",
                        2)
                .has(201);
        sfr.upload("/stations", "a.csv", sectors(site, "230,6200,77,6"), "keepGone", true)
                .has(201);

        assertThat(sfr.items("/stations?q=" + site))
                .singleElement()
                .satisfies(one ->
                        assertThat(Json.fields(one, "tiltDeg", "heightM")).containsExactly("6.0", "24.0"));
    }

    @Test
    void aFileIsRefusedIfItWouldNotDoWhatWasPreviewed() {
        String site = marker();
        String digest = sfr.upload("/stations/changes", "a.csv", sectors(site, "230,6200,77,2"))
                .expect(200)
                .get("digest")
                .asString();

        sfr.upload("/stations", "b.csv", sectors(site, "110,6200,80,2"), "previewed", digest, "keepGone", true)
                .has(409);
        sfr.upload("/stations", "a.csv", sectors(site, "230,6200,77,2"), "previewed", digest, "keepGone", true)
                .has(201);
    }

    @Test
    void onlyItsOperatorEditsAStationAndWhatIsNotSentStays() {
        String site = marker();
        String station = typed(orange, site);

        anfr.call("PATCH", station, "tiltDeg", 4).has(403);
        sfr.call("PATCH", station, "tiltDeg", 4).has(404);
        assertThat(Json.fields(orange.call("PATCH", station, "tiltDeg", 4).expect(200), "site", "tiltDeg"))
                .containsExactly(site, "4.0");
    }

    @Test
    void anExportIsReadBackUnchanged() {
        String site = "=" + marker();
        orange.post(
                        "/stations",
                        "site",
                        site,
                        "latitude",
                        42.5512345,
                        "longitude",
                        1.75,
                        "technology",
                        "lte",
                        "channel",
                        6300,
                        "code",
                        7,
                        "bandwidthMhz",
                        10,
                        "tiltDeg",
                        -2.5,
                        "eirpDbm",
                        61.5)
                .has(201);

        for (String type : List.of("csv", "xlsx")) {
            byte[] file = orange.get("/stations." + type + "?q=" + site.substring(1))
                    .has(200)
                    .body();
            assertThat(counts(orange.upload("/stations", "export." + type, file, "keepGone", true)))
                    .containsExactly("0", "0", "0", "1");
        }
    }

    @Test
    void aRowThatMayBeAnotherAntennaIsAddedWhenTheOthersAreKept() {
        String site = marker();
        sfr.upload("/stations", "a.csv", list(site + ",42.7,1.6,LTE,800,120,20,"), "keepGone", true)
                .has(201);
        sfr.upload("/stations", "b.csv", list(site + ",42.7,1.6,LTE,800,240,20,"), "keepGone", true)
                .has(201);

        assertThat(Json.column(sfr.items("/stations?q=" + site), "azimuthDeg"))
                .containsExactlyInAnyOrder("120.0", "240.0");
    }
}
