package org.envalira.complaint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A correction goes where the wrong entry went, or somebody is told that it has not. */
class CorrectionsFollowIT extends Cast {

    private final String reference = investigating(notified(3), "orange", "sfr");
    private final String base = "/complaints/" + reference;

    private String idOf(Caller reader, String text) {
        return reader.entries(reference)
                .valueStream()
                .filter(entry -> entry.get("text").asString("").equals(text))
                .map(entry -> entry.get("id").asString())
                .findFirst()
                .orElseThrow();
    }

    private String correction(Caller writer, String wrong, String right, String... readers) {
        return Caller.pathOf(
                writer.post(base + "/notes", "text", right, "corrects", idOf(writer, wrong), "readers", readers));
    }

    private Answer describe(Caller writer, String wrong, String right, Object... more) {
        Object[] usual = {"corrects", idOf(writer, wrong), "description", right};
        return writer.post(
                base + "/descriptions",
                Stream.concat(Arrays.stream(usual), Arrays.stream(more)).toArray());
    }

    @Test
    void aStepsTextIsCorrectedForAllWhoReadItAndTheyAreTold() {
        anfr.step(reference, "report-remedy", "text", "Six degrees").has(200);
        correction(anfr, "Six degrees", "Five degrees");
        String right = correction(anfr, "Five degrees", "Four degrees", "andorra-telecom");
        assertThat(whoReads(right)).containsExactly("andorra-telecom", "sta", "anfr");
        assertThat(Json.column(telecom.items("/notices?complaint=" + reference), "text"))
                .contains("ANFR passed you an entry: Note");
        anfr.call("DELETE", right + "/readers/sta").has(403);
    }

    @Test
    void theCorrectionOfWordsToOneOperatorReachesNoOtherAndNoneThatWasReleased() {
        anfr.step(reference, "name-operator", "operator", "orange", "text", "PCI 71")
                .has(200);
        assertThat(whoReads(correction(anfr, "PCI 71", "PCI 17"))).containsExactly("anfr", "orange");
        anfr.step(reference, "release-operator", "operator", "orange").has(200);
        assertThat(whoReads(correction(anfr, "PCI 17", "PCI 18"))).containsExactly("anfr");
    }

    @Test
    void theOwnerSeesWhoLacksACorrectionAndEachAdministrationIsPromptedInTurn() {
        String wrong = telecom.note(reference, "PCI 71");
        sta.post(wrong + "/readers", "organisation", "anfr").has(200);
        telecom.post(wrong + "/consents", "organisation", "orange").has(200);
        anfr.post(wrong + "/readers", "organisation", "orange").has(200);
        String right = correction(telecom, "PCI 71", "PCI 17", "sta");
        assertThat(Json.texts(telecom.get(right).json().get("leftWithEarlier"))).containsExactly("anfr", "orange");
        assertThat(visitor("handler sta").get(base).text()).contains(", corrected", "Pass to ANFR");
        assertThat(anfr.tasks(reference)).doesNotContain("pass");
        sta.post(right + "/readers", "organisation", "anfr").has(200);
        assertThat(visitor("handler anfr").get(base).text()).contains("Ask, and pass it once given");
        telecom.post(right + "/consents", "organisation", "orange").has(200);
        anfr.post(right + "/readers", "organisation", "orange").has(200);
        assertThat(telecom.get(right).json().get("leftWithEarlier")).isEmpty();
    }

    @Test
    void anOperatorDoesNotLearnThatACompetitorLacksACorrection() {
        anfr.note(reference, "PCI 71", "orange", "sfr");
        String right = correction(anfr, "PCI 71", "PCI 17", "orange");
        assertThat(orange.get(right).has(200).text()).doesNotContain("sfr");
    }

    @Test
    void anAdministrationCorrectsTheDescriptionThatItTypedAndItStaysTheComplainants() {
        JsonNode right = describe(sta, "Phones leave our network.", "Channel 6300", "readers", "anfr")
                .expect(201);
        assertThat(Json.fields(right, "owner", "typedBy")).containsExactly("andorra-telecom", "sta");
        assertThat(Json.texts(right.get("readers"))).containsExactly("andorra-telecom", "sta", "anfr");
        assertThat(Json.column(telecom.items("/notices?complaint=" + reference), "text"))
                .anyMatch(text -> text.contains("typed for you"));
    }

    @Test
    void itDoesNotConsentForAComplainantThatHasAnAccount() {
        assertThat(describe(sta, "Phones leave our network.", "Channel 6300", "consentInAdvance", true)
                        .faults())
                .containsExactly("consentInAdvance");
        assertThat(sta.report("complainant", "andorra-telecom", "consentInAdvance", true)
                        .faults())
                .containsExactly("consentInAdvance");
    }

    @Test
    void itDoesNotCorrectTheComplainantsOwnWords() {
        describe(telecom, "Phones leave our network.", "In our words").has(201);
        assertThat(Stream.of("Phones leave our network.", "In our words"))
                .allSatisfy(old ->
                        assertThat(describe(sta, old, "In ours").faults()).containsExactly("corrects"));
    }

    @Test
    void theOtherAdministrationCorrectsNoDescription() {
        assertThat(describe(anfr, "Phones leave our network.", "In ours").faults())
                .containsExactly("corrects");
    }

    @Test
    void theFormStartsFromTheOldTextAndNamesItsReaders() {
        anfr.step(reference, "report-remedy", "text", "Six degrees").has(200);
        assertThat(visitor("handler anfr")
                        .get(base + "/notes?corrects=" + idOf(anfr, "Six degrees"))
                        .text())
                .contains("Six degrees</textarea>", "Andorra Telecom<small>Was given the text");
    }

    @Test
    void anAttachmentKeepsItsFileWhenOnlyItsCommentIsCorrected() {
        sta.upload(base + "/attachments", "mast.txt", "The mast".getBytes(UTF_8), "text", "North")
                .has(201);
        String old = idOf(sta, "North");
        visitor("handler sta")
                .form(base + "/attachments?corrects=" + old)
                .post("text", "South")
                .has(303);
        assertThat(sta.get("/entries/" + idOf(sta, "South") + "/file").text()).isEqualTo("The mast");
    }
}
