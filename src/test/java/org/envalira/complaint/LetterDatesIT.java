package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.envalira.escalation.Sweep;
import org.envalira.prediction.MadeUpStation;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Crawler;
import org.envalira.testing.Founder;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** ANFR uses Envalira alone, and records letters some days after they were written. */
class LetterDatesIT {

    private static RunningApplication alone;

    private static Caller anfr;

    @BeforeAll
    static void install() {
        alone = RunningApplication.fresh();
        anfr = new Founder(alone).manager("anfr");
    }

    @AfterAll
    static void stop() {
        alone.close();
    }

    private static String day(int fromToday) {
        return LocalDate.now(alone.bean(Clock.class)).plusDays(fromToday).toString();
    }

    private static Caller letter(String from, int daysAgo) {
        return anfr.with("Letter-From", from).with("Letter-Date", day(-daysAgo));
    }

    private static String acknowledged(int notifiedDaysAgo) {
        String reference = anfr.report("complainant", "orange", "notifiedOn", day(-notifiedDaysAgo))
                .expect(201)
                .get("reference")
                .asString();
        anfr.step(reference, "forward").has(200);
        letter("sta", notifiedDaysAgo - 5).step(reference, "acknowledge").has(200);
        return reference;
    }

    private static String received(int daysAgo, Object... fields) {
        String reference = letter("andorra-telecom", daysAgo)
                .report(fields)
                .expect(201)
                .get("reference")
                .asString();
        letter("sta", daysAgo).step(reference, "forward").has(200);
        return reference;
    }

    private static Answer correct(String reference, Object... fields) {
        return anfr.post("/complaints/" + reference + "/letter-dates", fields);
    }

    @Test
    void aRemedyWrittenInTimeNeedsNoReasonAndIsNotLate() {
        String reference = acknowledged(45);
        letter("sta", 6).step(reference, "report-remedy", "text", "Tilted").has(200);
        JsonNode ended = anfr.step(reference, "confirm").expect(200);
        assertThat(Json.fields(ended, "late", "day")).containsExactly("false", "39");
        assertThat(Json.fields(ended.get("daysWaitedOn"), "sta", "orange")).containsExactly("34", "6");
    }

    @Test
    void aRemedyWrittenLateNeedsItsReason() {
        assertThat(letter("sta", 2)
                        .step(acknowledged(45), "report-remedy", "text", "Tilted")
                        .faults())
                .containsExactly("lateReason");
    }

    @Test
    void aComplaintStartsOnTheDayOfItsLetter() {
        assertThat(Json.fields(anfr.complaint(received(24)), "notifiedOn", "deadline", "waitingSince"))
                .containsExactly(day(-24), day(18), day(-24));
    }

    @Test
    void aLetterTellsOfNoLaterNotice() {
        assertThat(letter("sta", 24)
                        .report("complainant", "andorra-telecom", "notifiedOn", day(-3))
                        .faults())
                .containsExactly("notifiedOn");
    }

    @Test
    void aComplaintEndsOnTheDayOfTheLetterThatEndsIt() {
        JsonNode ended = letter("andorra-telecom", 10)
                .step(received(50), "withdraw", "text", "Gone")
                .expect(200);
        assertThat(Json.fields(ended, "endedOn", "late")).containsExactly(day(-10), "false");
    }

    @Test
    void aLetterInTimeReinstatesThoughItIsRecordedAfterTheFourteenDays() {
        String reference = received(40);
        letter("andorra-telecom", 30)
                .step(reference, "withdraw", "text", "Gone")
                .has(200);
        letter("andorra-telecom", 10)
                .step(reference, "reinstate", "text", "Back")
                .has(409);
        letter("andorra-telecom", 20)
                .step(reference, "reinstate", "text", "Back")
                .has(200);
    }

    @Test
    void aLetterCanAskForAnAnswerByADayThatHasPassedSince() {
        letter("sta", 20)
                .step(acknowledged(30), "name-operator", "operator", "andorra-telecom", "answerBy", day(-10))
                .has(200);
    }

    @Test
    void noLetterIsOlderThanItsComplaint() {
        String reference = acknowledged(10);
        Caller older = letter("sta", 11);
        assertThat(List.of(
                        older.step(reference, "report-remedy", "text", "Tilted"),
                        older.post("/complaints/" + reference + "/notes", "text", "Hello")))
                .allSatisfy(refused -> assertThat(refused.faults()).containsExactly("letterOn"));
    }

    @Test
    void correctingALetterChangesWhatFollowedFromItAndSaysSo() {
        String reference = acknowledged(45);
        letter("sta", 0)
                .step(reference, "report-remedy", "text", "Tilted", "lateReason", "None")
                .has(200);
        anfr.step(reference, "confirm").has(200);
        JsonNode corrected = correct(reference, "letterOn.4", day(-6)).expect(200);
        assertThat(Json.fields(corrected, "late", "day")).containsExactly("false", "39");
        assertThat(Json.fields(corrected.at("/history/5"), "step", "field", "before", "after"))
                .containsExactly("correct-letter-date", "letterOn", day(0), day(-6));
        assertThat(corrected.at("/history/3/letterOn").asString()).isEqualTo(day(-6));
        assertThat(Json.column(anfr.entries(reference), "letterOn"))
                .contains(day(-6))
                .doesNotContain(day(0));
        alone.command("verify").has(0);
    }

    @Test
    void theDeadlineFollowsTheFirstLetterBothWays() {
        String reference = received(5);
        assertThat(correct(reference, "letterOn.1", day(-24))
                        .expect(200)
                        .get("deadline")
                        .asString())
                .isEqualTo(day(18));
        assertThat(correct(reference, "letterOn.1", day(-10))
                        .expect(200)
                        .get("deadline")
                        .asString())
                .isEqualTo(day(32));
    }

    @Test
    void aCorrectionPutsNoLetterBeforeItsComplaintOrInTheFuture() {
        String reference = received(5);
        assertThat(correct(reference, "letterOn.2", day(-6)).faults()).containsExactly("letterOn.2");
        assertThat(correct(reference, "letterOn.1", day(-2)).faults()).containsExactly("letterOn.2");
        assertThat(correct(reference, "letterOn.2", day(1)).faults()).containsExactly("letterOn.2");
    }

    @Test
    void anAdministrationThatIsReachedByLetterIsNotSaidToBeTold() {
        String reference = acknowledged(36);
        alone.bean(Sweep.class).run();
        JsonNode rung =
                anfr.get("/complaints/" + reference + "/escalation").expect(200).at("/passed/0");
        assertThat(Json.texts(rung.get("told"))).containsExactly("anfr");
        assertThat(Json.texts(rung.get("notTold"))).containsExactly("orange", "sta");
    }

    @Test
    void onlyALetterHasADateToCorrect() {
        assertThat(correct(acknowledged(10), "letterOn.2", day(-8)).has(422).text())
                .contains("letterOn.2");
        correct(anfr.report("complainant", "orange")
                        .expect(201)
                        .get("reference")
                        .asString())
                .has(403);
    }

    @Test
    void savingTheSameDatesAddsNothingToTheHistory() {
        assertThat(correct(received(5)).expect(200).get("history")).hasSize(2);
    }

    @Test
    void aComplaintThatWasCountedFromItsRecordingIsPointedOutAndCountedAnew() {
        String reference = received(24);
        String notifiedAs02Did =
                "update complaint set logged_on = ?, notified_on = ?, deadline = ? where reference = ?";
        LocalDate today = LocalDate.parse(day(0));
        alone.sql().update(notifiedAs02Did, today, today, today.plusDays(42), reference);
        Visitor visitor = new Visitor(alone);
        visitor.signIn("desk@anfr.example", Founder.PASSWORD).has(303);
        String page = "/complaints/" + reference;
        assertThat(visitor.get(page).text()).contains("Check the dates");
        visitor.form(page + "/letter-dates").post().has(303);
        assertThat(Json.fields(anfr.complaint(reference).at("/history/2"), "step", "before", "after"))
                .containsExactly("recount", day(42), day(18));
        assertThat(visitor.get(page).text()).doesNotContain("Check the dates");
    }

    @Test
    void aCoordinationTakesNoLetterOlderThanItsRequest() {
        String path = "/coordinations/"
                + letter("andorra-telecom", 3)
                        .post("/coordinations", MadeUpStation.with("longitude", 1.72, "network", null))
                        .expect(201)
                        .get("id")
                        .asString();

        assertThat(letter("sta", 4).post(path + "/forward").faults()).containsExactly("letterOn");
        letter("sta", 3).post(path + "/forward").has(200);
    }

    @Test
    void anArrangementIsProposedOnTheDayOfItsLetter() {
        JsonNode proposed = letter("andorra-telecom", 9)
                .post(
                        "/arrangements",
                        "partner",
                        "orange",
                        "band",
                        "800",
                        "technology",
                        "lte",
                        "validFrom",
                        day(-9),
                        "limitDbuvm",
                        70,
                        "text",
                        "By letter")
                .expect(201);

        assertThat(proposed.get("proposedOn").asString()).isEqualTo(day(-9));
    }

    @Test
    void everyLinkLeadsToAWholePageWhereTheOtherSideHasNoAccount() {
        String reference = acknowledged(20);
        Visitor desk = new Visitor(alone);
        desk.signIn("desk@anfr.example", Founder.PASSWORD).has(303);
        Crawler crawl = new Crawler(desk).from(List.of("/complaints/" + reference));

        assertThat(crawl.faults()).isEmpty();
        assertThat(crawl.pages()).contains("/correspondence", "/complaints/" + reference + "/letter-dates");
    }
}
