package org.envalira.prediction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Over the demo's made-up relief. */
class PredictionIT extends Cast {
    private JsonNode predicted(Object... changes) {
        return orange.post("/predictions", MadeUpStation.with(changes)).expect(200);
    }

    @Test
    void eachCureCuresAndPowerAloneComesFirst() {
        JsonNode now = predicted();
        assertThat(Json.fields(now, "verdict", "limit", "terrain")).containsExactly("exceeds", "62.0", "made-up");
        assertThat(now.at("/cures/0/eirpDbm").asDouble())
                .isCloseTo(61 - now.get("margin").asDouble(), within(0.16));
        assertThat(now.get("cures").valueStream())
                .hasSizeGreaterThan(1)
                .allSatisfy(cure -> assertThat(predicted(
                                        "eirpDbm",
                                        cure.get("eirpDbm"),
                                        "tiltDeg",
                                        cure.get("tiltDeg"),
                                        "azimuthDeg",
                                        cure.get("azimuthDeg"))
                                .get("verdict")
                                .asString())
                        .isEqualTo("within"));
    }

    @Test
    void aGsmChannelIsJudgedInsideTheNeighbourByWhosePreferenceItIs() {
        assertThat(Stream.of(90, 80)
                        .map(channel -> Json.fields(
                                predicted("technology", "gsm", "channel", channel, "code", null, "bandwidthMhz", null),
                                "depthM",
                                "limit")))
                .containsExactly(List.of("2500", "56.0"), List.of("2500", "31.0"));
    }

    @Test
    void aCarrierWithNoLimitGetsAFieldStrengthAndNoCure() {
        JsonNode found = predicted("technology", "nr", "channel", 428_000);
        assertThat(List.of(
                        found.get("verdict").asString(),
                        found.get("fieldStrength").isNumber(),
                        found.get("cures").size()))
                .containsExactly("not-covered", true, 0);
    }

    @Test
    void aPointIsFreeSpaceWhenItIsNearOrBeyondTheTerrain() {
        JsonNode points = predicted(
                        "points", List.of(List.of(42.5525, 1.7495), List.of(42.56, 1.73), List.of(43.5, 1.7)))
                .get("points");
        assertThat(points.valueStream().map(point -> Json.fields(point, "model", "upperBound")))
                .containsExactly(
                        List.of("free-space", "false"), List.of("p1812", "false"), List.of("free-space", "true"));
    }

    @Test
    void whatIsLackingOrWrongIsNamed() {
        Map.of(
                        "heightM",
                        MadeUpStation.with("heightM", 0),
                        "eirpDbm",
                        MadeUpStation.with("eirpDbm", null),
                        "frequencyMhz",
                        MadeUpStation.with("frequencyMhz", 900),
                        "latitude",
                        MadeUpStation.with("latitude", 48),
                        "timePercent",
                        MadeUpStation.with("timePercent", 90))
                .forEach((field, sent) ->
                        assertThat(orange.post("/predictions", sent).faults()).containsExactly(field));
        Stream.of(
                        List.of(List.of(1.7, 42.5)),
                        List.of(List.of(42.5)),
                        List.of(42.5, 1.7),
                        List.of(Map.of("latitude", 42.5)))
                .forEach(points -> assertThat(orange.post("/predictions", MadeUpStation.with("points", points))
                                .faults())
                        .containsExactly("points"));
        orange.post("/predictions", MadeUpStation.with("points", Collections.nCopies(2001, List.of(42.5, 1.7))))
                .has(413);
    }

    @Test
    void aPublicListsStationIsPredictedWithWhatWasAssumedForItsReadersAlone() {
        String id = orange.post("/stations", "latitude", 42.6, "longitude", 1.8, "technology", "lte", "band", "1800")
                .expect(201)
                .get("id")
                .asString();
        assertThat(Json.texts(
                        anfr.post("/predictions", "stationId", id).expect(200).get("assumed")))
                .containsExactly("frequencyMhz", "heightM", "eirpDbm");
        assertThat(sfr.post("/predictions", "stationId", id).text())
                .isEqualTo(sfr.post("/predictions", "stationId", UUID.randomUUID())
                        .has(422)
                        .text());
    }

    @Test
    void thePlacesToMeasureComeAsWaypointsWithoutTheStation() {
        assertThat(Stream.of("gpx", "kml")
                        .map(type -> orange.post("/predictions/stretches." + type, MadeUpStation.with())
                                .has(200)
                                .text()))
                .allSatisfy(file -> assertThat(file)
                        .contains("<name>1: ", "<name>8: ", "not calibrated")
                        .doesNotContain("42.5525"));
    }

    @Test
    void theStationWhosePredictionWasMeasuredComesFirst() {
        Caller free = handler("free");
        Function<Object[], Object[]> ofFree = aim -> MadeUpStation.with(
                "site",
                aim[0],
                "latitude",
                aim[1],
                "azimuthDeg",
                aim[2],
                "network",
                "208-15",
                "code",
                null,
                "channel",
                3175,
                "bandwidthMhz",
                20);
        List<Object[]> stations = Stream.of(
                        new Object[] {"Turned away", 42.5525, 100},
                        new Object[] {"The one", 42.5525, 235},
                        new Object[] {"Far", 42.62, 235})
                .map(ofFree)
                .toList();
        stations.forEach(station -> free.post("/stations", station).has(201));
        List<Position> drive = Drives.onTheBorder();
        JsonNode points = free.post(
                        "/predictions",
                        Stream.concat(
                                        Arrays.stream(stations.get(1)),
                                        Stream.of(
                                                "points",
                                                drive.stream()
                                                        .map(point -> List.of(point.latitude(), point.longitude()))
                                                        .toList()))
                                .toArray())
                .expect(200)
                .get("points");
        String file = "latitude,longitude,technology,channel,code,network,bandwidth_mhz,field_dbuvm\n"
                + points.valueStream()
                        .map(point -> point.get("latitude") + "," + point.get("longitude") + ",LTE,3175,7,208-15,20,"
                                + point.get("fieldStrength"))
                        .collect(Collectors.joining("\n"));
        String entry = Caller.pathOf(anfr.upload(
                "/complaints/" + investigating(reported()) + "/site-checks",
                "drive.csv",
                file.getBytes(UTF_8),
                "readers",
                "sta"));

        JsonNode best = anfr.items(entry + "/candidates").get(0);
        assertThat(best.at("/station/site").asString()).isEqualTo("The one");
        assertThat(best.get("differenceDb").asDouble()).isCloseTo(0, within(1.0));
        assertThat(sta.items(entry + "/candidates")).isEmpty();
    }

    @Test
    void theDossierPredictsAStationForThoseWhoReadIt() {
        String complaint = "/complaints/" + investigating(reported(), "orange");
        orange.post(complaint + "/stations", MadeUpStation.with()).has(201);

        assertThat(Stream.of(
                                anfr.get(complaint + "/dossier.pdf"),
                                anfr.get(complaint + "/dossier.pdf?for=sta"),
                                sta.get(complaint + "/dossier.pdf"))
                        .map(pdf -> pdf.has(200).words().contains("Predicted: ")))
                .containsExactly(true, false, false);
    }

    @Test
    void aShiftToFitAMeasurementMovesTheMarginUnlessItIsTurnedOff() {
        double margin = predicted().get("margin").asDouble();
        assertThat(predicted("shiftDb", -7.5).get("margin").asDouble()).isCloseTo(margin - 7.5, within(0.11));
        assertThat(predicted("shiftDb", -7.5, "unshifted", true).get("margin").asDouble())
                .isEqualTo(margin);
    }

    @Test
    void noCureAsksForMoreThanTheBound() {
        double shift = 9 - predicted().get("margin").asDouble();
        assertThat(predicted("shiftDb", shift, "mostReductionDb", 6)
                        .get("cures")
                        .valueStream())
                .isNotEmpty()
                .allMatch(cure -> cure.get("eirpDbm").asDouble() >= 55);
    }
}
