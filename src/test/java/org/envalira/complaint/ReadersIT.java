package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ContentDisposition;

class ReadersIT extends Cast {
    @Test
    void anEntryTravelsOneLinkAtATimeAndARecallTakesItFromAllFurtherDown() {
        String entry = telecom.note(investigating(reported(), "orange", "sfr"), "EIRP 58 dBm");
        telecom.post(entry + "/readers", "organisation", "anfr").has(403);
        sta.post(entry + "/readers", "organisation", "anfr").has(200);
        anfr.post(entry + "/readers", "organisation", "orange").has(403);
        telecom.post(entry + "/consents", "organisation", "orange").has(200);
        anfr.post(entry + "/readers", "organisation", "orange").has(200);
        assertThat(whoReads(entry)).containsExactly("andorra-telecom", "sta", "anfr", "orange");

        sta.call("DELETE", entry + "/readers/anfr").has(403);
        telecom.call("DELETE", entry + "/readers/anfr").has(200);
        assertThat(whoReads(entry)).containsExactly("andorra-telecom", "sta");
        sta.post(entry + "/readers", "organisation", "anfr").has(200);
        anfr.post(entry + "/readers", "organisation", "orange").has(403);
        assertThat(Json.column(telecom.items(entry + "/log"), "action"))
                .filteredOn(action -> !action.equals("opened"))
                .containsExactly("added", "passed", "passed", "consented", "passed", "recalled", "recalled", "passed");
    }

    @Test
    void aRecallFromOneOperatorOverridesConsentInAdvanceEvenWhenAskedAgain() {
        String reference = investigating(reported("consentInAdvance", true), "orange", "sfr");
        String description =
                "/entries/" + telecom.entries(reference).get(0).get("id").asString();
        anfr.post(description + "/readers", "organisation", "orange").has(200);
        telecom.call("DELETE", description + "/readers/orange").has(200);
        anfr.post(description + "/consent-requests", "organisation", "orange").has(200);

        anfr.post(description + "/readers", "organisation", "orange").has(403);
        anfr.post(description + "/readers", "organisation", "sfr").has(200);
    }

    @Test
    void theOwnerIsAskedAndCanDecline() {
        String reference = investigating(reported(), "orange");
        String reply = orange.note(reference, "Tilt 4°");
        anfr.post(reply + "/readers", "organisation", "sta").has(200);
        sta.post(reply + "/consent-requests", "organisation", "andorra-telecom").has(200);
        assertThat(Json.column(orange.items("/notices?complaint=" + reference), "kind"))
                .contains("consent");

        orange.post(reply + "/consent-refusals", "organisation", "andorra-telecom")
                .has(200);
        sta.post(reply + "/readers", "organisation", "andorra-telecom").has(403);
        assertThat(sta.get(reply).json().at("/consents/andorra-telecom").asString())
                .isEqualTo("declined");
    }

    @Test
    void aRefusalIsTheSameWhetherOrNotTheCompetitorIsNamed() {
        String entry = orange.note(investigating(reported(), "orange", "sfr"), "Ours");
        for (String route : List.of("/readers", "/consents", "/consent-requests", "/consent-refusals")) {
            assertThat(orange.post(entry + route, "organisation", "sfr")
                            .has(403)
                            .text())
                    .isEqualTo(
                            orange.post(entry + route, "organisation", "free").text());
        }
        assertThat(orange.call("DELETE", entry + "/readers/sfr").text())
                .isEqualTo(orange.call("DELETE", entry + "/readers/free").text());
        anfr.post(entry + "/readers", "organisation", "sfr").has(403);
    }

    @Test
    void aStepsTextIsReadByThoseInTheTable() {
        String reference = investigating(reported(), "orange", "sfr");
        orange.step(reference, "reply", "text", "reply").has(200);
        telecom.step(reference, "escalate", "text", "by the complainant").has(200);
        sta.step(reference, "escalate", "text", "by its administration").has(200);
        anfr.step(reference, "report-remedy", "text", "remedy").has(200);

        assertThat(Json.column(telecom.entries(reference), "text"))
                .containsExactly("Phones leave our network.", "by the complainant", "remedy");
        assertThat(Json.column(anfr.entries(reference), "text"))
                .containsExactly("Phones leave our network.", "reply", "by its administration", "remedy");
        assertThat(Json.column(orange.entries(reference), "text")).containsExactly("reply");
        assertThat(sfr.entries(reference)).isEmpty();
    }

    @Test
    void aReleasedOperatorLosesAllAndWhatItSuppliedStays() {
        String reference = investigating(reported(), "orange");
        String given = anfr.note(reference, "For you", "orange");
        String supplied = orange.note(reference, "From us");
        anfr.step(reference, "release-operator", "operator", "orange").has(200);

        assertThat(whoReads(supplied)).containsExactly("anfr");
        assertThat(orange.items("/notices?complaint=" + reference)).isEmpty();
        anfr.step(reference, "name-operator", "operator", "orange").has(200);
        assertThat(whoReads(given)).containsExactly("anfr");
    }

    @Test
    void aMergeShowsTheNeighbourTheNewDeadlineAndNothingElse() {
        String older = notified(30);
        String kept = investigating(notified(2));
        String note = telecom.note(older, "Seen in May");
        sta.step(older, "merge", "into", kept).has(200);

        assertThat(Json.column(sta.entries(kept), "text")).contains("Seen in May");
        assertThat(whoReads(note)).containsExactly("andorra-telecom", "sta");
        assertThat(anfr.complaint(kept).get("deadline").asString()).isEqualTo(day(12));
        assertThat(Json.column(anfr.items("/notices?complaint=" + kept), "kind"))
                .contains("deadline");
        sta.post(note + "/readers", "organisation", "anfr").has(200);
        assertThat(anfr.complaint(kept) + " " + anfr.entries(kept))
                .contains("Seen in May")
                .doesNotContain(older);
    }

    @Test
    void anOldValueOfTheSummaryIsNotShownToWhoJoinsLater() {
        String secret = marker();
        String reference = reported("title", secret);
        sta.call("PATCH", "/complaints/" + reference, "title", "Harmless").has(200);
        investigating(reference);

        assertThat(telecom.complaint(reference).toString()).contains(secret);
        assertThat(anfr.complaint(reference).toString()).doesNotContain(secret);
        assertThat(anfr.items("/complaints?q=" + secret)).isEmpty();
        anfr.call("PATCH", "/complaints/" + reference, "title", "Theirs").has(403);
    }

    @Test
    void searchFindsBeginningsOfWordsWithoutAccentsInWhatTheReaderReads() {
        String word = marker();
        String reference = investigating(reported());
        sta.upload(
                        "/complaints/" + reference + "/attachments",
                        "Col·lindant e\u0301te\u0301 " + word + ".pdf",
                        new byte[] {1})
                .has(201);

        assertThat(Json.column(sta.items("/complaints?q=COLLIND+%C3%89T%C3%89+" + word), "reference"))
                .containsExactly(reference);
        assertThat(anfr.items("/complaints?q=" + word)).isEmpty();
    }

    @Test
    void searchFollowsAnEntryWhereverItIsPassedRecalledReleasedOrMerged() {
        String word = marker();
        String older = notified(30);
        String kept = investigating(notified(2), "orange", "sfr");
        String entry = sta.note(older, word);
        Supplier<List<String>> finders = () -> ORGANISATIONS.stream()
                .filter(code -> Json.column(handler(code).items("/complaints?q=" + word), "reference")
                        .contains(kept))
                .toList();
        sta.step(older, "merge", "into", kept).has(200);
        assertThat(finders.get()).containsExactly("sta");
        sta.post(entry + "/readers", "organisation", "anfr").has(200);
        for (String operator : List.of("orange", "sfr")) {
            sta.post(entry + "/consents", "organisation", operator).has(200);
            anfr.post(entry + "/readers", "organisation", operator).has(200);
        }
        assertThat(finders.get()).containsExactly("sta", "anfr", "orange", "sfr");
        anfr.step(kept, "release-operator", "operator", "sfr").has(200);
        anfr.step(kept, "name-operator", "operator", "sfr").has(200);
        assertThat(finders.get()).containsExactly("sta", "anfr", "orange");
        sta.call("DELETE", entry + "/readers/anfr").has(200);
        assertThat(finders.get()).containsExactly("sta");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 262_144, 2_500_000})
    void aFileComesBackWholeAndIsNeverShownAsAPage(int size) {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);
        String entry = Caller.pathOf(telecom.upload(
                "/complaints/" + reported() + "/attachments", "Mesures d'interferència (été).html", content));
        Answer download = sta.get(entry + "/file").has(200);

        assertThat(download.body()).isEqualTo(content);
        assertThat(download.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(ContentDisposition.parse(download.header("Content-Disposition"))
                        .getFilename())
                .isEqualTo("Mesures d'interferència (été).html");
    }

    @Test
    void anAttachmentPastTheLimitIsRefused() {
        String reference = reported();
        telecom.upload("/complaints/" + reference + "/attachments", "big", new byte[50 * 1024 * 1024 + 1])
                .has(413);

        assertThat(telecom.entries(reference)).hasSize(1);
    }

    @Test
    void theOwnerSeesWhoOpenedANoteOnItsPage() {
        String note = telecom.note(reported(), "EIRP 58 dBm");
        visitor("viewer sta").get(note).has(200);
        assertThat(telecom.items(note + "/log").valueStream().map(line -> Json.fields(line, "action", "organisation")))
                .containsOnlyOnce(List.of("opened", "sta"));
    }
}
