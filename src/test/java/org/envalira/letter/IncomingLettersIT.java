package org.envalira.letter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.Letters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class IncomingLettersIT extends Alone {
    private static List<String> steps(String reference) {
        return Json.column(ANFR.complaint(reference).get("history"), "step");
    }

    @Test
    void aPreviewSaysWhatWasUnderstoodAndStoresNothing() {
        String reference = forwarded(9);

        JsonNode read = Letters.post(ANFR, "/letters/preview", Letters.mail(STA, day(-2), "RE: " + reference, "Done"))
                .expect(200);

        assertThat(Json.fields(read, "from", "on", "complaint")).containsExactly("sta", day(-2), reference);
        assertThat(Json.texts(read.get("steps")))
                .contains("acknowledge", "report-remedy")
                .doesNotContain("confirm");
        assertThat(ANFR.entries(reference)).hasSize(1);
    }

    @Test
    void theirOwnReferenceFindsTheComplaintToo() {
        String reference = forwarded(9);
        answer(STA, 5, reference, "Noted", "steps", "acknowledge", "theirReference", "EXP-2026/77")
                .has(200);

        assertThat(Letters.post(ANFR, "/letters/preview", Letters.mail(STA, day(0), "Expedient exp-2026/77", "News"))
                        .expect(200)
                        .get("complaint")
                        .asString())
                .isEqualTo(reference);
    }

    @Test
    void aComplaintFromAcrossTheBorderWasReportedAndForwardedWithItsFiles() {
        String reference = received(
                24, "drive.csv", Drives.log("2025-11-13", Drives.Heard.ORANGE), "photo.txt", "A mast".getBytes(UTF_8));

        assertThat(steps(reference)).containsExactly("report", "forward");
        assertThat(Json.fields(ANFR.complaint(reference), "complainant", "deadline"))
                .containsExactly("andorra-telecom", day(18));
        assertThat(Json.column(ANFR.entries(reference), "kind"))
                .containsExactlyInAnyOrder("description", "site-check", "attachment", "attachment");
        assertThat(toWriteTo(reference)).isEmpty();
    }

    @Test
    void aRemedyWasAcknowledgedAndCountsFromItsOwnDay() {
        String reference = forwarded(45);

        answer(STA, 6, reference, "Tilted.\n\n> Please acknowledge it", "steps", "report-remedy")
                .has(200);

        assertThat(steps(reference)).containsSubsequence("acknowledge", "report-remedy");
        assertThat(Json.column(ANFR.entries(reference), "text")).contains("Tilted.");
        assertThat(Json.fields(
                        answer(ORANGE, 0, reference, "Solved", "steps", "confirm")
                                .expect(200),
                        "state",
                        "late"))
                .containsExactly("resolved", "false");
    }

    @Test
    void theSameMessageIsRecordedOnce() throws InterruptedException {
        String reference = forwarded(9);
        byte[] mail = Letters.mail(STA, day(0), reference, "Noted");

        assertThat(Cast.atOnce(3, () -> Letters.post(ANFR, "/letters", mail).status()))
                .containsOnly(200);
        Letters.post(ANFR, "/letters", ("Received: by a relay\n" + new String(mail, UTF_8)).getBytes(UTF_8))
                .has(200);

        assertThat(Json.column(ANFR.entries(reference), "text")).containsOnlyOnce("Noted");
    }

    @Test
    void aStepThatIsRefusedLeavesNothingOfItsLetter() {
        String reference = forwarded(9);

        answer(STA, 0, reference, "Done", "steps", "acknowledge", "steps", "confirm")
                .has(403);

        assertThat(steps(reference)).containsExactly("report", "forward");
        assertThat(ANFR.entries(reference)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, -1})
    void aLetterIsNeitherOlderThanItsComplaintNorFromTheFuture(int daysAgo) {
        assertThat(answer(STA, daysAgo, forwarded(9), "Noted").faults()).containsExactly("on");
    }

    @Test
    void anUnknownSenderIsAskedFor() {
        assertThat(answer("who@elsewhere.example", 0, forwarded(9), "Noted").faults())
                .containsExactly("from");
    }

    @Test
    void whatIsNoEmailIsRefusedByNameAndCanBeAttached() {
        String reference = forwarded(9);
        byte[] scan = {0, 1, 2, 3};

        assertThat(Letters.post(ANFR, "/letters", scan).has(422).text()).contains("letter.eml", "attached as it is");
        ANFR.upload("/letters", "letter.eml", scan, "from", "sta", "on", day(0), "complaint", reference)
                .has(200);

        assertThat(Json.column(ANFR.entries(reference), "fileName")).contains("letter.eml");
    }

    @Test
    void aConsentByLetterPassesWhatWasAskedFor() {
        String reference = received(9, "drive.csv", Drives.log("2025-11-13", Drives.Heard.ORANGE, Drives.Heard.SFR));
        String check = ANFR.entries(reference)
                .valueStream()
                .filter(entry ->
                        entry.has("assessment") && !entry.get("assessment").isNull())
                .findFirst()
                .orElseThrow()
                .get("id")
                .asString();
        ANFR.step(reference, "acknowledge").has(200);
        ANFR.step(
                        reference,
                        "name-operator",
                        "operators",
                        List.of("orange"),
                        "askConsent",
                        List.of(check),
                        "passOnConsent",
                        true)
                .has(200);
        assertThat(sent(reference, "sta").text()).contains("We ask for consent");
        assertThat(sent(reference, "orange").files()).isEmpty();

        answer(STA, 0, reference, "Agreed", "consents", true).has(200);

        assertThat(toWriteTo(reference)).containsExactly("orange");
        assertThat(Letters.draft(ANFR, reference, "orange").underPassword())
                .contains("208-01")
                .doesNotContain("208-10", "SFR");
    }

    @Test
    void anOperatorsReplyStaysOnItsSideOfTheBorder() {
        String reference = received(9);
        String secret = Cast.marker();
        ANFR.step(reference, "acknowledge").has(200);
        ANFR.step(reference, "name-operator", "operator", "orange").has(200);

        answer(ORANGE, 0, reference, secret, "steps", "reply", "finding", "corrected")
                .has(200);

        assertThat(ANFR.entries(reference).toString()).contains(secret);
        assertThat(Letters.draft(ANFR, reference, "sta").underPassword()).doesNotContain(secret);
    }
}
