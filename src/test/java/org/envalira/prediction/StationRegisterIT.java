package org.envalira.prediction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
        assertThat(counts(free.upload("/stations", "b.csv", next, "keepGone", true)))
                .containsExactly("1", "1", "0", "1");
        assertThat(counts(free.upload("/stations", "b.csv", next))).containsExactly("0", "0", "1", "3");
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
                                "select content from station_register",
                                (row, number) -> new String(row.getBytes(1), UTF_8)))
                .isNotEmpty()
                .noneMatch(content -> content.contains(site));
    }
}
