package org.envalira.arrangement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.envalira.web.Tour;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Articles 3, 5 and 6. The last two change the installation for good, so they come last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AgreementLifeIT extends Cast {
    private static final RunningApplication OWN = RunningApplication.demo();

    AgreementLifeIT() {
        super(OWN);
    }

    @AfterAll
    static void stop() {
        OWN.close();
    }

    /** About 47 dBµV/m from Orange, between the two limits of GSM 1800. */
    private static String onTheGsmLine(String date, int channel) {
        List<Position> line = Collections.max(Drives.BORDER.lineInside("AD", 2500), Comparator.comparing(List::size));
        return line.stream()
                .limit(60)
                .map(spot -> date + "T10:00:00," + spot.latitude() + "," + spot.longitude() + ",GSM," + channel
                        + ",1,208-01,,-95")
                .collect(Collectors.joining("\n", Drives.HEADER + "\n", ""));
    }

    private static List<String> verdict(JsonNode assessment) {
        return Json.fields(assessment.at("/cells/0"), "verdict", "reason", "limit");
    }

    private List<String> verdict(Caller caller, String file) {
        return verdict(caller.upload("/site-checks/preview", "drive.csv", file.getBytes(UTF_8))
                .expect(200));
    }

    @Test
    @Order(1)
    void anArrangementReplacesTheLimitForThoseWhoMayReadIt() {
        String reference = investigating(reported(), "sfr");
        String check = Caller.pathOf(telecom.upload(
                "/complaints/" + reference + "/site-checks",
                "drive.csv",
                Drives.table(17, -80.5).getBytes(UTF_8),
                "consentInAdvance",
                true));
        sta.post(check + "/readers", "organisation", "anfr").has(200);
        anfr.post(check + "/readers", "organisation", "sfr").has(200);
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("manager orange")
                    .go("/agreement")
                    .press("Arrangements")
                    .press("Propose an arrangement")
                    .tick("LTE")
                    .pick("band", "800")
                    .type("validFrom", "2025-01-01")
                    .press("Send the proposal across the border")
                    .sees("Give a limit");
            tour.type("limitDbuvm", "85,0")
                    .press("Send the proposal across the border")
                    .sees("is sent to Andorra Telecom");
            assertThat(verdict(sta.get(check).json().get("assessment"))).containsExactly("exceeds", "null", "62.0");
            tour.switchTo("SFR")
                    .sees("Not found")
                    .go("/")
                    .switchTo("Andorra Telecom")
                    .go("/inbox")
                    .press("An arrangement is proposed to you")
                    .press("Accept")
                    .sees("Accepted");
            tour.go(check)
                    .sees("2.4 dB below", "article 3", "Under the agreement alone", "20.6 dB above")
                    .press("Under an arrangement")
                    .press("End the arrangement")
                    .press("End the arrangement")
                    .sees("Ended");
        }
        assertThat(verdict(anfr.get(check).json().get("assessment")))
                .as("it still holds for what was measured before its end")
                .containsExactly("within", "null", "85.0");
        assertThat(verdict(sfr, Drives.table(17, -80.5))).containsExactly("exceeds", "null", "62.0");
        assertThat(sfr.get("/complaints/" + reference + "/dossier.pdf").words()).doesNotContain("rrangement");
        application.jump(Duration.ofDays(1));
        assertThat(verdict(telecom, Drives.table(17, -80.5).replace("2025-11-13", day(0))))
                .containsExactly("exceeds", "null", "62.0");
    }

    @Test
    @Order(2)
    void onlyThePartnersManagerAcceptsAndTwoArrangementsDoNotOverlap() {
        Supplier<String> proposed = () -> "/arrangements/"
                + manager("free")
                        .post(
                                "/arrangements",
                                "partner",
                                "andorra-telecom",
                                "band",
                                "2600",
                                "technology",
                                "lte",
                                "validFrom",
                                day(0),
                                "proposerShare",
                                "84-90")
                        .expect(201)
                        .get("id")
                        .asString();
        String first = proposed.get();
        assertThat(Stream.of(
                                manager("sfr"),
                                manager("free"),
                                telecom,
                                manager("sta"),
                                manager("andorra-telecom"),
                                manager("andorra-telecom"))
                        .map(caller -> caller.post(first + "/accept").status()))
                .containsExactly(404, 403, 403, 403, 200, 409);
        manager("andorra-telecom").post(proposed.get() + "/accept").has(409);
        assertThat(manager("free")
                        .post(
                                "/arrangements",
                                "partner",
                                "sfr",
                                "band",
                                "900",
                                "technology",
                                "gsm",
                                "validFrom",
                                day(0),
                                "proposerShare",
                                "1-5",
                                "partnerShare",
                                "5-9")
                        .faults())
                .containsExactly("partner", "partnerShare");
    }

    @Test
    @Order(3)
    void aSplitOfGsm1800GivesVerdictsFromItsDateOnAndLeavesOlderOnesAlone() {
        String older = reported();
        BiFunction<String, Integer, List<String>> at = (date, channel) -> verdict(telecom, onTheGsmLine(date, channel));
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("manager anfr")
                    .go("/agreement/versions")
                    .press("Propose a revision")
                    .type("version", "Split")
                    .type("inForceFrom", day(-10))
                    .type("text", "As foreseen");
            tour.unfold("1800 MHz")
                    .type("channels.1800.FR", "512-700")
                    .type("channels.1800.AD", "700-885")
                    .press("Show what changes")
                    .sees("700 is given to both sides");
            tour.type("channels.1800.AD", "701 – 885")
                    .unfold("Complaints")
                    .type("deadlineDays", "28")
                    .press("Show what changes")
                    .sees("701–885")
                    .press("Go back")
                    .press("Show what changes")
                    .press("Propose it")
                    .sees("Nothing changes until");
            assertThat(at.apply(day(-1), 600).get(1)).isEqualTo("preference-undecided");
            tour.switchTo("STA")
                    .press("Accept")
                    .press("Consent to it")
                    .sees("Accepted")
                    .go("/agreement")
                    .sees("Whose channels are whose at 1800 MHz", "version Split")
                    .press("Versions")
                    .sees("In force", "512–700");
        }
        assertThat(at.apply(day(-10), 600)).containsExactly("within", "null", "62.0");
        assertThat(at.apply(day(-10), 800)).containsExactly("exceeds", "null", "37.0");
        assertThat(at.apply(day(-11), 800).get(1)).isEqualTo("preference-undecided");
        assertThat(telecom.complaint(older).get("deadline").asString()).isEqualTo(day(42));
        assertThat(Json.fields(sta.complaint(notified(10)), "deadline", "escalationLevel"))
                .containsExactly(day(18), "0");
        application.jump(Duration.ofDays(4));
        assertThat(sta.complaint(notified(14)).get("escalationLevel").asInt()).isOne();
    }

    @Test
    @Order(4)
    void anOfficialLineMovesTheBorderFromItsDateOn() {
        Function<List<Position>, Answer> propose = line -> manager("sta")
                .upload(
                        "/agreement/revisions",
                        "line.geojson",
                        JsonMapper.shared()
                                .writeValueAsBytes(Map.of(
                                        "type",
                                        "Feature",
                                        "geometry",
                                        Map.of(
                                                "type",
                                                "LineString",
                                                "coordinates",
                                                line.stream()
                                                        .map(vertex -> List.of(vertex.longitude(), vertex.latitude()))
                                                        .toList()))),
                        "version",
                        "Surveyed",
                        "inForceFrom",
                        day(-1),
                        "text",
                        "Treaty line");
        List<Position> line = Drives.BORDER.line();
        assertThat(propose.apply(line.subList(0, line.size() / 4)).has(422).text())
                .contains("whole border");
        assertThat(propose.apply(line.stream()
                                .map(vertex -> new Position(vertex.longitude(), vertex.latitude()))
                                .toList())
                        .has(422)
                        .text())
                .contains("longitude first");
        JsonNode proposal = propose.apply(line.stream()
                        .map(vertex -> new Position(vertex.latitude(), vertex.longitude() - 0.01))
                        .toList())
                .expect(201);
        assertThat(proposal.get("borderMovesM").asInt()).isBetween(700, 850);
        String path = "/agreement/revisions/" + proposal.get("id").asString();
        assertThat(visitor("manager anfr").get(path).text()).contains("class=\"proposed\"");
        manager("sta").post(path + "/accept").has(403);
        manager("anfr").post(path + "/accept").has(200);
        assertThat(verdict(sta, Drives.table(17, -80.5).replace("2025-11-13", day(-2))))
                .startsWith("exceeds");
        assertThat(verdict(sta, Drives.table(17, -80.5).replace("2025-11-13", day(-1))))
                .startsWith("inconclusive", "not-at-line");
    }

    @Test
    @Order(5)
    void afterAWithdrawalEarlierComplaintsRunToTheirEndAndLaterOnesAreRefused() {
        sta.post("/agreement/withdrawal", "noticeOn", day(0)).has(403);
        String lastDay = manager("sta")
                .post("/agreement/withdrawal", "noticeOn", day(0))
                .expect(201)
                .get("lastDay")
                .asString();
        assertThat(lastDay).isEqualTo(LocalDate.parse(day(0)).plusMonths(6).toString());
        application.jump(Duration.ofDays(190));
        assertThat(telecom.report().has(409).text()).contains("STA has withdrawn");
        sta.step(
                        sta.report("complainant", "andorra-telecom", "notifiedOn", lastDay)
                                .expect(201)
                                .get("reference")
                                .asString(),
                        "forward")
                .has(200);
        assertThat(verdict(sta, Drives.table(17, -80.5).replace("2025-11-13", day(0))))
                .startsWith("not-covered", "not-in-force");
        assertThat(visitor("viewer orange").get("/agreement").text()).contains("The agreement ended on");
    }
}
