package org.envalira.coordination;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.prediction.MadeUpStation;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CoordinationIT extends Cast {
    CoordinationIT() {
        super(RunningApplication.ageing());
    }

    private String requested(int code) {
        return "/coordinations/"
                + orange.post("/coordinations", MadeUpStation.with("code", code, "text", "For the road"))
                        .expect(201)
                        .get("id")
                        .asString();
    }

    private String forwarded(int code) {
        String path = requested(code);
        anfr.post(path + "/forward").has(200);
        return path;
    }

    private String measured(int code, int daysAgo) {
        return Caller.pathOf(telecom.upload(
                "/complaints/" + reported() + "/site-checks",
                "drive.csv",
                Drives.table(code, -80.5)
                        .replace("2025-11-13T10", day(-daysAgo) + "T00")
                        .getBytes(UTF_8)));
    }

    private static JsonNode agreedFor(Caller reader, String entry) {
        return reader.items(entry + "/findings").get(0).get("coordination");
    }

    @Test
    void eachMoveIsOnePartysAndHasItsTime() {
        String path = requested(20);
        sta.post(path + "/forward").has(404);
        orange.post(path + "/forward").has(403);
        application.caller("anfr", "viewer").post(path + "/forward").has(403);
        anfr.post(path + "/forward").has(200);
        anfr.post(path + "/forward").has(409);
        Stream.of(sta, manager("anfr"), manager("orange"))
                .forEach(other -> Stream.of("/agree", "/refuse")
                        .forEach(move ->
                                other.post(path + move, "ceilingDbuvm", 85).has(403)));
        assertThat(manager("sta").post(path + "/agree", "until", day(-1)).faults())
                .containsExactly("ceilingDbuvm", "until");
        assertThat(manager("sta")
                        .post(path + "/refuse", "text", "Too strong")
                        .expect(200)
                        .get("state")
                        .asString())
                .isEqualTo("refused");
        orange.post(path + "/withdraw").has(409);
    }

    @Test
    void oneThatIsRefusedAtHomeNeverCrossesTheBorder() {
        String path = requested(21);
        anfr.post(path + "/refuse").has(200);
        assertThat(whoReads(path)).containsExactly("anfr", "orange");
    }

    @Test
    void anOperatorIsConsultedOnlyWithConsentAndItsOpinionStaysAtHome() {
        String path = forwarded(22);
        String opinion = marker();
        sta.post(path + "/consult").has(200);
        assertThat(whoReads(path)).doesNotContain("andorra-telecom");
        anfr.post(path + "/consent").has(403);
        orange.post(path + "/consent").has(200);
        String before = orange.get(path).text() + orange.get("/notices").text();
        telecom.post(path + "/opinion", "text", opinion).has(200);

        assertThat(ORGANISATIONS.stream()
                        .filter(code -> handler(code).get(path).text().contains(opinion)))
                .containsExactly("andorra-telecom", "sta");
        assertThat(orange.get(path).text() + orange.get("/notices").text()).isEqualTo(before);
        assertThat(sta.get(path + "/letter.pdf").words())
                .contains("For the road", "Predicted: ")
                .doesNotContain(opinion);
    }

    @Test
    void consultedCompetitorsDoNotLearnOfEachOther() {
        String path = "/coordinations/"
                + telecom.post("/coordinations", MadeUpStation.with("longitude", 1.72, "network", null))
                        .expect(201)
                        .get("id")
                        .asString();
        sta.post(path + "/forward").has(200);
        Stream.of("sfr", "bouygues", "free")
                .forEach(code -> anfr.post(path + "/consult", "operator", code).has(200));
        Map.of("sfr", "/consent", "bouygues", "/consent", "free", "/decline")
                .forEach((code, move) ->
                        telecom.post(path + move, "operator", code).has(200));

        assertThat(whoReads(path)).containsExactly("andorra-telecom", "sta", "anfr", "sfr", "bouygues");
        assertThat(sfr.get(path).text()).doesNotContain("bouygues", "\"free\"");
    }

    @Test
    void theCeilingStandsBesideLaterVerdictsForItsReaders() {
        String path = forwarded(23);
        manager("sta").post(path + "/agree", "ceilingDbuvm", 85).has(200);
        String entry = measured(23, 0);

        assertThat(Json.fields(agreedFor(sta, entry), "ceilingDbuvm", "margin")).containsExactly("85.0", "-2.4");
        assertThat(visitor("viewer sta").get(entry).text())
                .containsSubsequence("within its ceiling of 85.0", "above the coordination threshold");
        assertThat(List.of(agreedFor(telecom, entry), agreedFor(sta, measured(23, 1)), agreedFor(sta, measured(24, 0))))
                .allMatch(JsonNode::isNull);
    }

    @Test
    void aPastAgreementHoldsFromItsDayUntilItsEnd() {
        Object[] past = MadeUpStation.with(
                "code",
                25,
                "eirpDbm",
                null,
                "operator",
                "orange",
                "agreedOn",
                day(-9),
                "until",
                day(-5),
                "ceilingDbuvm",
                80);
        anfr.post("/coordinations/past", past).has(403);
        assertThat(whoReads("/coordinations/"
                        + manager("sta")
                                .post("/coordinations/past", past)
                                .expect(201)
                                .get("id")
                                .asString()))
                .containsExactly("sta", "anfr", "orange");

        assertThat(Stream.of(10, 9, 5, 4)
                        .map(daysAgo -> agreedFor(sta, measured(25, daysAgo))
                                .path("margin")
                                .asString("")))
                .containsExactly("", "2.6", "2.6", "");
    }

    @Test
    void whoeverIsToAnswerIsRemindedEverySixWeeks() {
        String path = forwarded(26);
        List<Long> reminders = Stream.of(41, 1, 41, 1)
                .map(days -> {
                    application.jump(Duration.ofDays(days));
                    application.bean(CoordinationRecorder.class).remind();
                    return sta.items("/notices?size=200")
                            .valueStream()
                            .filter(notice -> notice.toString().contains(path)
                                    && notice.toString().contains("still waits"))
                            .count();
                })
                .toList();

        assertThat(reminders).containsExactly(0L, 1L, 1L, 2L);
        assertThat(visitor("handler sta").get("/").text()).contains(path);
    }

    @Test
    void aDeclinedConsultationStaysHiddenAfterALaterOneIsAllowed() {
        String path = forwarded(27);
        String reason = marker();
        sta.post(path + "/consult", "text", reason).has(200);
        orange.post(path + "/decline", "text", reason).has(200);
        sta.post(path + "/consult").has(200);
        orange.post(path + "/consent").has(200);

        assertThat(telecom.get(path).has(200).text()).doesNotContain(reason, "decline");
    }

    @Test
    void aTextForARequestThatHasMovedOnIsGivenBack() {
        String path = requested(28);
        Visitor.OpenForm form = visitor("handler anfr").form(path + "?move=refuse");
        orange.post(path + "/withdraw").has(200);

        assertThat(form.postTo(path, "move", "refuse", "text", "My long reasons")
                        .has(409)
                        .text())
                .contains("My long reasons");
    }

    @Test
    void itHoldsForEachOfTheOperatorsNetworksButOnlyWhereTheReadingsSettleIt() {
        manager("sta")
                .post(
                        "/coordinations/past",
                        MadeUpStation.with(
                                "code",
                                29,
                                "network",
                                "208-02",
                                "operator",
                                "orange",
                                "agreedOn",
                                "2025-01-01",
                                "ceilingDbuvm",
                                80))
                .has(201);
        Function<List<Position>, JsonNode> margin = walk -> agreedFor(
                        sta,
                        Caller.pathOf(telecom.upload(
                                "/complaints/" + reported() + "/site-checks",
                                "drive.csv",
                                (Drives.HEADER + "\n"
                                                + Drives.walk(walk, 0, -110).replace("6300,17", "6300,29"))
                                        .getBytes(UTF_8))))
                .get("margin");

        assertThat(Stream.of(Drives.onTheBorder(), Drives.inside("AD", 300))
                        .map(margin)
                        .map(JsonNode::isNumber))
                .containsExactly(true, false);
    }

    @Test
    void anAdministrationCannotSendAnOperatorsOwnStationAcrossTheBorder() {
        JsonNode id = orange.post("/stations", MadeUpStation.with("code", 30))
                .expect(201)
                .get("id");
        assertThat(manager("anfr")
                        .post(
                                "/coordinations/past",
                                "stationId",
                                id,
                                "operator",
                                "orange",
                                "agreedOn",
                                day(0),
                                "ceilingDbuvm",
                                80)
                        .faults())
                .containsExactly("stationId");
    }
}
