package org.envalira.complaint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Bad input, double clicks and stale pages: a clear answer, and nothing lost. */
class BadInputIT extends Cast {
    @Test
    void everyWrongValueIsNamedAtOnce() {
        assertThat(telecom.report(
                                "title",
                                "x".repeat(201),
                                "harm",
                                "noise",
                                "channel",
                                10_700,
                                "latitude",
                                1.73,
                                "longitude",
                                42.54,
                                "notifiedOn",
                                day(0),
                                "place",
                                Map.of())
                        .faults())
                .containsExactlyInAnyOrder("title", "harm", "channel", "latitude", "notifiedOn", "place");
        assertThat(telecom.report("band", "900", "channel", 6300).faults()).containsExactly("channel");
        assertThat(telecom.get("/complaints?size=201&state=lost").faults()).contains("state");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "[1]",
                "\"text\"",
                "{\"text\": \"a\", \"text\": \"b\"}",
                "\0\0\0\1",
                "{\"text\": 1e999999999}x"
            })
    void aBodyThatIsNoJsonObjectIsRefusedAfterTheRightsAreChecked(String body) {
        String path = "/complaints/" + reported() + "/notes";

        assertThat(telecom.send("POST", path, "application/json", body.getBytes(UTF_8))
                        .faults())
                .contains("body");
        anfr.send("POST", path, "application/json", body.getBytes(UTF_8)).has(404);
    }

    @Test
    void brokenRequestsGetProblemDocuments() {
        assertThat(List.of(
                        telecom.get("/nothing").has(404),
                        telecom.call("PUT", "/complaints").has(405),
                        telecom.get("/entries/1").has(404),
                        application.withToken("wrong").get("/complaints").has(401),
                        telecom.send(
                                        "POST",
                                        "/site-checks/preview",
                                        "multipart/form-data; boundary=x",
                                        "--x\r\nrubbish".getBytes(UTF_8))
                                .has(422),
                        telecom.send(
                                        "POST",
                                        "/complaints",
                                        "application/x-www-form-urlencoded",
                                        "title=%zz".getBytes(UTF_8))
                                .has(400),
                        telecom.report("description", "x".repeat(2_000_000)).has(413)))
                .allSatisfy(answer -> assertThat(answer.header("Content-Type")).startsWith("application/problem+json"));
    }

    @Test
    void coordinatesCanBeTypedAsPeopleWriteThem() {
        JsonNode victim = telecom.entries(reported("latitude", "42°32′33.4″N", "longitude", "1,7325"))
                .get(0)
                .get("victim");

        assertThat(victim.get("latitude").asDouble()).isCloseTo(42.54261, within(1e-5));
        assertThat(victim.get("longitude").asDouble()).isEqualTo(1.7325);
    }

    @Test
    void aRequestRepeatedAtOnceWithOneKeyMakesOneComplaint() throws Exception {
        String title = marker();
        Caller repeating = telecom.with("Idempotency-Key", title);

        assertThat(atOnce(6, () -> repeating.report("title", title).expect(201)))
                .hasSize(6)
                .containsOnly(repeating.report("title", title).json());
        assertThat(telecom.items("/complaints?q=" + title)).hasSize(1);
        assertThat(repeating.report("title", "Another").faults()).containsExactly("Idempotency-Key");
    }

    @Test
    void aDoubleClickMakesOneComplaint() throws Exception {
        String title = marker();
        Visitor.OpenForm form = visitor("handler andorra-telecom").form("/complaints/new");
        List<String> targets = atOnce(
                3,
                () -> form.post(
                                "title",
                                title,
                                "place",
                                "Soldeu",
                                "harm",
                                "interference",
                                "technology",
                                "gsm",
                                "description",
                                "Noise",
                                "consentInAdvance",
                                true)
                        .has(303)
                        .header("Location"));

        assertThat(Set.copyOf(targets)).hasSize(1);
        assertThat(telecom.items("/complaints?q=" + title)).hasSize(1);
    }

    @Test
    void ofTwoAtOnceOneWinsAndTheOtherKeepsItsText() {
        String reference = reported();
        Visitor.OpenForm rejection = visitor("manager sta").form("/complaints/" + reference + "/steps/reject");
        sta.step(reference, "forward").has(200);

        assertThat(rejection.post("text", "My long reasons").has(409).text())
                .contains("My long reasons", "Someone may have been quicker");
    }

    @Test
    void aStalePageDoesNotUndoAColleaguesStep() {
        String reference = reported();
        Visitor colleague = visitor("manager sta");
        String path = "/complaints/" + reference + "/steps/reject";
        Visitor.OpenForm rejection = colleague.form(path);
        sta.step(reference, "request-information", "text", "Which cell?").has(200);
        Answer stale = rejection.post("text", "My long reasons").has(409);

        assertThat(stale.text()).contains("My long reasons", "STA asked for information");
        colleague.formIn(stale, path).post("text", "My long reasons").has(303);
    }

    @Test
    void aFaultyFormComesBackAsItWasTyped() {
        Answer page = visitor("handler andorra-telecom")
                .form("/complaints/new")
                .post("title", "", "description", "<b>Long</b> text", "latitude", "north")
                .has(422);

        assertThat(page.text()).contains("&lt;b&gt;Long&lt;/b&gt; text", "value=\"north\"", "Title: This is needed.");
    }

    @Test
    void aLongTextSurvivesAnExpiredSignInButOnlyForItsWriter() {
        String path = "/complaints/" + reported() + "/notes";
        for (String who : List.of("handler sta", "manager sta")) {
            Visitor visitor = visitor("handler sta");
            Visitor.OpenForm note = visitor.form(path);
            visitor.forget("envalira-sign-in");
            assertThat(note.post("text", "An hour of writing").has(302).header("Location"))
                    .contains("/sign-in?next=");

            assertThat(visitor.as(who).get(path).text().contains("An hour of writing"))
                    .isEqualTo(who.equals("handler sta"));
        }
    }

    @Test
    void aFormOpenedUnderAnotherAccountIsNotSentInThisOnesName() {
        String reference = reported();
        Visitor visitor = visitor("handler andorra-telecom");
        Visitor.OpenForm note = visitor.form("/complaints/" + reference + "/notes");
        visitor.as("handler sta");

        assertThat(note.post("text", "Whose?").has(409).text()).contains("Whose?");
        assertThat(sta.entries(reference)).hasSize(1);
    }

    @Test
    void anExportedTitleStaysText() {
        String word = marker();
        reported("title", "=1+1;=2 été " + word);

        assertThat(sta.get("/complaints.csv?q=" + word).text())
                .startsWith("\uFEFFReference,")
                .contains(",'=1+1;'=2 été " + word);
    }

    @Test
    void halfACharacterIsRefusedAndNotStoredAsAnother() {
        assertThat(telecom.send(
                                "POST",
                                "/complaints/" + reported() + "/notes",
                                "application/json",
                                "{\"text\": \"Mast \\ud83d\"}".getBytes(UTF_8))
                        .faults())
                .containsExactly("text");
    }
}
