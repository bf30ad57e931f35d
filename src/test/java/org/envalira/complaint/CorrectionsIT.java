package org.envalira.complaint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** STA measures 73.1 dBµV/m, and corrects that to 58.1. */
class CorrectionsIT extends Cast {
    private final String reference = investigating(notified(50));
    private final String base = "/complaints/" + reference;

    private String siteCheck(int levelDbm, Object... fields) {
        return Caller.pathOf(sta.upload(
                base + "/site-checks", "drive.csv", Drives.table(17, levelDbm).getBytes(UTF_8), fields));
    }

    private static String id(String entry) {
        return entry.substring("/entries/".length());
    }

    private static String correctedBy(Caller reader, String entry) {
        return reader.get(entry).expect(200).get("correctedBy").asString("nothing");
    }

    private JsonNode comparison(String entry) {
        return sta.items(entry + "/findings").get(0).get("comparison");
    }

    @Test
    void theOldEntryIsMarkedForReadersOfTheCorrectionAlone() {
        String wrong = siteCheck(-90, "readers", "anfr");
        String right = siteCheck(-105, "corrects", id(wrong));
        assertThat(correctedBy(sta, wrong)).isEqualTo(id(right));
        assertThat(correctedBy(anfr, wrong)).isEqualTo("nothing");
        assertThat(visitor("viewer sta").get(base).text())
                .contains("no longer counts", "58.1 against")
                .doesNotContain("73.1");
        assertThat(visitor("viewer anfr").get(base).text()).contains("73.1").doesNotContain("corrected", id(right));
    }

    @Test
    void thePapersCiteTheCorrection() {
        siteCheck(-105, "corrects", id(siteCheck(-90, "readers", "anfr")), "readers", "anfr");
        assertThat(sta.post(base + "/appendix-10.pdf").has(200).words())
                .contains("58.1 against")
                .doesNotContain("73.1");
        assertThat(anfr.get(base + "/dossier.pdf").words())
                .contains("58.1 against", "no longer counts", "Corrects an earlier entry")
                .doesNotContain("73.1");
    }

    @Test
    void aDossierForSomeoneWhoLacksTheCorrectionShowsNoSignOfItAndItsMakerIsWarned() {
        siteCheck(-105, "corrects", id(siteCheck(-90, "readers", "anfr")));
        assertThat(sta.get(base + "/dossier.pdf?for=anfr").words())
                .contains("73.1")
                .doesNotContain("58.1 against", "orrect");
        assertThat(visitor("handler sta").get(base + "/dossier").text())
                .contains("ANFR reads an entry but not its correction");
    }

    @Test
    void aCorrectionIsNoRemedy() {
        String wrong = siteCheck(-90);
        String right = siteCheck(-105, "corrects", id(wrong));
        assertThat(List.of(comparison(wrong), comparison(right))).allMatch(JsonNode::isNull);
    }

    @Test
    void aCorrectionOfTheFirstMeasurementStaysBeforeTheSecond() {
        String before = siteCheck(-90);
        String after = siteCheck(-110);
        siteCheck(-80, "corrects", id(before));
        assertThat(Stream.of("before", "after")
                        .map(side -> comparison(after)
                                .at("/" + side + "/fieldStrength")
                                .asDouble()))
                .containsExactly(83.1, 53.1);
    }

    @Test
    void onlyTheLatestOfSeveralCorrectionsStands() {
        String first = siteCheck(-90, "readers", "anfr");
        String second = siteCheck(-95, "corrects", id(first));
        String third = siteCheck(-100, "corrects", id(second), "readers", "anfr");
        assertThat(correctedBy(anfr, first))
                .as("though the one between is hidden")
                .isEqualTo(id(third));
        String fourth = siteCheck(-105, "corrects", id(first));
        assertThat(Stream.of(first, second, third).map(entry -> correctedBy(sta, entry)))
                .containsOnly(id(fourth));
    }

    @Test
    void aRecalledCorrectionLeavesNoMark() {
        String wrong = sta.note(reference, "PCI 71", "anfr");
        String right =
                Caller.pathOf(sta.post(base + "/notes", "text", "PCI 17", "corrects", id(wrong), "readers", "anfr"));
        sta.call("DELETE", right + "/readers/anfr").has(200);
        assertThat(correctedBy(anfr, wrong)).isEqualTo("nothing");
    }

    private String station(String site, Object... more) {
        Object[] usual = {
            "site", site, "latitude", 42.55, "longitude", 1.75, "technology", "lte", "channel", 6300, "code", 17
        };
        return Caller.pathOf(sta.post(
                base + "/stations",
                Stream.concat(Arrays.stream(usual), Arrays.stream(more)).toArray()));
    }

    @Test
    void correctedStationsMatchNoCell() {
        station("Ridge", "corrects", id(station("Valley")));
        assertThat(Json.column(sta.items(siteCheck(-90) + "/findings").get(0).get("stations"), "site"))
                .containsExactly("Ridge");
    }

    @Test
    void aNoteCorrectsNoStations() {
        assertThat(sta.post(base + "/notes", "text", "Taller", "corrects", id(station("Ridge")))
                        .faults())
                .containsExactly("corrects");
    }

    @Test
    void aStoredNoteThatPointsToStationsDoesNotMakeThemVanish() {
        String stations = station("Ridge");
        UUID note = UUID.fromString(id(sta.note(reference, "Taller")));
        application.sql().update("update entry set corrects = ? where id = ?", UUID.fromString(id(stations)), note);
        String marked = correctedBy(sta, stations);
        application.sql().update("update entry set corrects = null where id = ?", note);
        assertThat(marked).isEqualTo("nothing");
    }

    @Test
    void aCorrectedDescriptionGivesNoCodeConflictAndIsNotReportedAgain() {
        String own = reported("channel", 6300);
        String check = Caller.pathOf(telecom.upload(
                "/complaints/" + own + "/site-checks",
                "drive.csv",
                Drives.table(150, -80).getBytes(UTF_8)));
        telecom.post(
                        "/complaints/" + own + "/descriptions",
                        "corrects",
                        telecom.entries(own).get(0).get("id").asString(),
                        "description",
                        "On the next channel",
                        "channel",
                        6200)
                .has(201);
        assertThat(sta.items(check + "/findings").get(0).get("codeConflict").asBoolean())
                .isFalse();
        assertThat(visitor("handler sta").get("/complaints/new?again=" + own).text())
                .contains("On the next channel", "value=\"6200\"");
    }

    @Test
    void aCorrectedPositionIsOnNoMap() {
        String place = marker();
        String own = reported("place", place, "latitude", 42.55, "longitude", 1.75);
        telecom.post(
                        "/complaints/" + own + "/descriptions",
                        "corrects",
                        telecom.entries(own).get(0).get("id").asString(),
                        "description",
                        "Somewhere else")
                .has(201);
        assertThat(sta.get("/reports").json().get("places"))
                .filteredOn(found -> found.get("name").asString().equals(place))
                .singleElement()
                .matches(found -> found.get("position").isNull());
    }

    @Test
    void theFormOfACorrectionStartsWithTheOldEntrysReaders() {
        String wrong = sta.note(reference, "PCI 71", "anfr");
        assertThat(visitor("handler sta")
                        .get(base + "/notes?corrects=" + id(wrong))
                        .text())
                .containsPattern("value=\"anfr\"\\s+checked");
    }
}
