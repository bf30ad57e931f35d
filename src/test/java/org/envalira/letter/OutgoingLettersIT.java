package org.envalira.letter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.pdfbox.Loader;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Founder;
import org.envalira.testing.Json;
import org.envalira.testing.Letters;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class OutgoingLettersIT extends Alone {
    @Test
    void manyEventsMakeOneTaskWhichSendingEnds() {
        String reference = forwarded(3);
        ANFR.note(reference, "One", "sta");
        ANFR.note(reference, "Two", "sta");
        assertThat(toWriteTo(reference)).containsOnlyOnce("sta");

        sent(reference, "sta");

        assertThat(toWriteTo(reference)).doesNotContain("sta");
        assertThat(Json.column(ANFR.complaint(reference).get("history"), "step"))
                .containsOnlyOnce("send-letter");
        APPLICATION.command("verify").has(0);
    }

    @Test
    void whatHappensAfterTheDraftIsStillToBeTold() {
        String reference = forwarded(3);
        Letters.Draft draft = Letters.draft(ANFR, reference, "sta");
        ANFR.note(reference, "Later", "sta");

        ANFR.post(draft.path() + "/sent").has(200);

        assertThat(toWriteTo(reference)).contains("sta");
    }

    @Test
    void theTextSaysWhatIsAskedAndOnlyTheDossierSaysWhatItIsAbout() {
        String title = Cast.marker();
        String reference = forwarded(3, "title", title);
        String kept = Cast.marker();
        ANFR.note(reference, kept);
        ANFR.upload(
                        "/complaints/" + reference + "/attachments",
                        "plan.txt",
                        "The mast".getBytes(UTF_8),
                        "readers",
                        "sta")
                .has(201);

        Letters.Draft draft = Letters.draft(ANFR, reference, "sta");

        assertThat(draft.headers().getHeader("To")).containsExactly(STA);
        assertThat(draft.headers().getHeader("X-Unsent")).containsExactly("1");
        assertThat(draft.inClear())
                .contains(reference, "Please acknowledge", "AESV3")
                .doesNotContain(title, "plan.txt", "Orange");
        assertThat(draft.underPassword()).contains(title, "The mast").doesNotContain(kept);
        assertThatThrownBy(() -> Loader.loadPDF(draft.pdf())).hasMessageContaining("password");
    }

    @Test
    void textAndDossierAreInTheLanguageThatIsAsked() {
        Letters.Draft draft = Letters.draft(ANFR, forwarded(3), "sta", "language", "ca");

        assertThat(draft.pages()).contains("Cronologia");
        assertThat(draft.text()).doesNotContain("Please");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x Bcc: spy@elsewhere.example", "=?UTF-8?B?DQpCY2M6?=", "Réf. «№ 7» 📡"})
    void aReferenceStaysTextInTheSubject(String typed) {
        String reference = forwarded(3);
        ANFR.post("/complaints/" + reference + "/our-reference", "text", typed).has(200);

        assertThat(Letters.draft(ANFR, reference, "sta").subject()).contains(reference, typed);
    }

    @Test
    void aLineBreakAddsNoHeader() {
        String reference = forwarded(3);
        Letters.Draft draft = Letters.draft(ANFR, reference, "sta", "subject", "Hello\r\nBcc: spy@elsewhere.example");

        assertThat(draft.headers().getHeader("Bcc")).isNull();
        assertThat(draft.subject()).isEqualTo("Hello Bcc: spy@elsewhere.example");
        assertThat(ANFR.post(
                                "/complaints/" + reference + "/letters",
                                "to",
                                "sta",
                                "addresses",
                                STA + "\r\nBcc: spy@elsewhere.example")
                        .faults())
                .containsExactly("addresses");
    }

    @Test
    void aRungBecomesAReminderToTheLevelsUpToIt() {
        String reference = forwarded(0);
        sent(reference, "sta");
        ANFR.step(reference, "escalate", "text", "Urgent").has(200);
        ANFR.step(reference, "escalate", "text", "More urgent").has(200);

        Letters.Draft draft = Letters.draft(ANFR, reference, "sta");

        assertThat(toWriteTo(reference)).contains("sta");
        assertThat(draft.headers().getHeader("To", ",")).contains(STA, "head@sta.example");
        assertThat(draft.text()).contains("It is a reminder", "Since our last letter");
    }

    @Test
    void aRecallAfterSendingAsksForDeletion() {
        String reference = forwarded(3);
        String slip = Cast.marker();
        String note = ANFR.note(reference, slip, "sta");
        assertThat(sent(reference, "sta").pages()).contains(slip);

        ANFR.call("DELETE", note + "/readers/sta").has(200);

        assertThat(toWriteTo(reference)).contains("sta");
        Letters.Draft next = Letters.draft(ANFR, reference, "sta");
        assertThat(next.text()).contains("Please delete");
        assertThat(next.pages()).doesNotContain(slip);
    }

    @Test
    void aDraftWithWhatWasRecalledSinceIsNotServed() {
        String reference = forwarded(3);
        String note = ANFR.note(reference, "A slip", "sta");
        Letters.Draft draft = Letters.draft(ANFR, reference, "sta");

        ANFR.call("DELETE", note + "/readers/sta").has(200);

        ANFR.get(draft.path() + ".eml").has(409);
    }

    @Test
    void whatDoesNotFitIsNamed() {
        String reference = forwarded(3);
        String path = "/complaints/" + reference + "/attachments";
        ANFR.upload(path, "film.bin", new byte[15 << 20], "readers", "sta").has(201);
        ANFR.upload(path, "plan.txt", "Small".getBytes(UTF_8), "readers", "sta").has(201);

        Letters.Draft draft = Letters.draft(ANFR, reference, "sta");

        assertThat(draft.files()).containsOnlyKeys("02 plan.txt");
        assertThat(Json.texts(draft.written().get("leftOut"))).containsExactly("01 film.bin");
        assertThat(draft.text()).contains("too large for an e-mail: 01");
    }

    @Test
    void aPasswordStaysUntilItIsChanged() {
        JsonNode first = Letters.draft(ANFR, forwarded(3), "orange").written().get("password");
        assertThat(Letters.draft(ANFR, forwarded(3), "orange").written().get("password"))
                .isEqualTo(first);
        assertThat(Letters.draft(ANFR, forwarded(3), "sta").written().get("password"))
                .isNotEqualTo(first);

        JsonNode changed =
                ANFR.post("/correspondents/orange/password").expect(200).get("password");

        assertThat(Letters.draft(ANFR, forwarded(3), "orange").written().get("password"))
                .isEqualTo(changed)
                .isNotEqualTo(first);
    }

    @Test
    void anOperatorWithNoContactIsAskedForOnceAndKept() {
        String reference = received(3);
        ANFR.step(reference, "acknowledge").has(200);
        ANFR.step(reference, "name-operator", "operator", "free").has(200);
        assertThat(ANFR.post("/complaints/" + reference + "/letters", "to", "free")
                        .faults())
                .containsExactly("addresses");

        Letters.draft(ANFR, reference, "free", "addresses", "Radio <radio@free.example>");

        assertThat(Letters.draft(ANFR, reference, "free").headers().getHeader("To"))
                .containsExactly("radio@free.example");
    }

    @Test
    void nobodyWritesPastAnAdministrationOrToAStranger() {
        String letters = "/complaints/" + received(3) + "/letters";

        ANFR.post(letters, "to", "andorra-telecom").has(403);
        ANFR.post(letters, "to", "sfr").has(409);
        ANFR.post(letters, "to", "anfr").has(409);
    }

    @Test
    void anOrganisationThatJoinsFindsItsLetters() {
        try (RunningApplication own = RunningApplication.fresh()) {
            Founder founder = new Founder(own);
            Caller anfr = founder.manager("anfr");
            String reference = anfr.report("complainant", "orange")
                    .expect(201)
                    .get("reference")
                    .asString();
            anfr.step(reference, "forward").has(200);
            Letters.Draft draft = Letters.draft(anfr, reference, "sta", "addresses", STA);
            anfr.post(draft.path() + "/sent").has(200);
            anfr.note(reference, "More", "sta");
            byte[] kept = anfr.get(draft.path() + ".eml").body();

            Caller sta = founder.manager("sta");

            assertThat(sta.get(draft.path() + ".eml").has(200).body()).isEqualTo(kept);
            assertThat(anfr.complaint(reference).get("tasks").toString()).doesNotContain("sta");
            anfr.post("/complaints/" + reference + "/letters", "to", "sta").has(409);
        }
    }
}
