package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.envalira.testing.Drives.Heard.ORANGE;
import static org.envalira.testing.Drives.Heard.SFR;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;

class TasksIT extends Cast {
    private final String reference = reported();
    private final String base = "/complaints/" + reference;

    private String askedFor(String... operators) {
        String check = Caller.pathOf(
                telecom.upload(base + "/site-checks", "drive.csv", Drives.log("2025-11-13", ORANGE, SFR)));
        sta.step(reference, "forward", "entries", List.of(idOf(check))).has(200);
        anfr.step(reference, "acknowledge").has(200);
        anfr.step(
                        reference,
                        "name-operator",
                        "operators",
                        operators,
                        "askConsent",
                        List.of(idOf(check)),
                        "passOnConsent",
                        true)
                .has(200);
        return check;
    }

    private List<String> needing(Caller caller) {
        return Json.column(caller.items("/complaints?tab=needs-us&q=" + reference), "reference");
    }

    @Test
    void oneConsentBringsTheEvidenceToAllWhoWereNamed() {
        String check = askedFor("orange", "sfr");
        assertThat(telecom.tasks(reference)).containsExactly("consent");
        assertThat(needing(telecom)).containsExactly(reference);
        assertThat(orange.complaint(reference).get("consentPending").asBoolean())
                .isTrue();
        telecom.post(base + "/consents").has(200);
        assertThat(whoReads(check)).containsExactly("andorra-telecom", "sta", "anfr", "orange", "sfr");
        assertThat(needing(telecom)).isEmpty();
    }

    @Test
    void anOperatorThatWasReleasedMeanwhileGetsNothing() {
        String check = askedFor("orange", "sfr");
        anfr.step(reference, "release-operator", "operator", "sfr").has(200);
        telecom.post(base + "/consents").has(200);
        assertThat(whoReads(check)).contains("orange").doesNotContain("sfr");
    }

    @Test
    void whatWasRecalledMeanwhileIsNotPassed() {
        String check = askedFor("orange");
        telecom.call("DELETE", check + "/readers/anfr").has(200);
        telecom.post(base + "/consents").has(200);
        assertThat(whoReads(check)).containsExactly("andorra-telecom", "sta");
        assertThat(sta.tasks(reference)).isEmpty();
    }

    @Test
    void evidenceThatStopsWithAnAdministrationIsItsTaskEvenAfterTheEnd() {
        investigating(reference);
        String check = measured(reference, "2025-11-13", ORANGE);
        telecom.step(reference, "withdraw", "text", "Gone").has(200);
        assertThat(sta.tasks(reference)).containsExactly("pass");
        assertThat(needing(sta)).containsExactly(reference);
        sta.post(check + "/keep").has(200);
        assertThat(needing(sta)).isEmpty();
    }

    @Test
    void aCorrectionOfWhatWasPassedIsATask() {
        investigating(reference);
        String note = telecom.note(reference, "6300");
        sta.post(note + "/readers", "organisation", "anfr").has(200);
        assertThat(sta.tasks(reference)).isEmpty();
        telecom.post(base + "/notes", "text", "6200", "corrects", idOf(note)).has(201);
        assertThat(sta.tasks(reference)).containsExactly("pass");
    }

    @Test
    void afterItPersistsOnePressAsksEveryOperatorAgain() {
        investigating(reference, "orange", "sfr");
        Stream.of(orange, sfr)
                .forEach(operator ->
                        operator.step(reference, "reply", "text", "Done").has(200));
        anfr.step(reference, "report-remedy", "text", "Tilted").has(200);
        telecom.step(reference, "persists", "text", "As before").has(200);
        assertThat(visitor("handler anfr").get(base).text()).contains("Ask Orange, SFR again");
        visitor("handler anfr")
                .form(base)
                .uploadTo(
                        base + "/steps/name-operator",
                        "",
                        new byte[0],
                        "operators",
                        List.of("orange", "sfr"),
                        "again",
                        true)
                .has(303);
        assertThat(Stream.of(orange, sfr))
                .allSatisfy(operator -> assertThat(operator.tasks(reference)).containsExactly("step"));
    }

    @Test
    void aFindingIsForTheOperatorAndItsAdministration() {
        investigating(reference, "orange", "sfr");
        assertThat(orange.step(reference, "reply", "text", "Snow", "finding", "planned")
                        .faults())
                .containsExactly("expectedOn");
        orange.step(reference, "reply", "text", "Snow", "finding", "planned", "expectedOn", day(60))
                .has(200);
        assertThat(Stream.of(orange, anfr, sfr, sta, telecom)
                        .map(party -> party.complaint(reference).get("replies").size()))
                .containsExactly(1, 1, 0, 0, 0);
    }

    @Test
    void newsGiveEveryPartyTheExpectedDayAndMoveNoDeadline() {
        investigating(reference, "orange");
        anfr.step(reference, "give-news", "text", "In spring", "expectedOn", day(60))
                .has(200);
        assertThat(Stream.of(telecom, orange))
                .allSatisfy(party -> assertThat(Json.fields(party.complaint(reference), "expectedOn", "deadline"))
                        .containsExactly(day(60), day(42)));
    }

    @Test
    void anAdministrationsReferenceIsReadByTheOtherAndAnOperatorsByItself() {
        investigating(reference, "orange");
        String anfrs = marker();
        String oranges = marker();
        anfr.post(base + "/our-reference", "text", anfrs).has(200);
        orange.post(base + "/our-reference", "text", oranges).has(200);
        Function<String, List<String>> finders = word -> ORGANISATIONS.stream()
                .filter(code -> !handler(code).items("/complaints?q=" + word).isEmpty())
                .toList();
        assertThat(finders.apply(anfrs)).containsExactly("sta", "anfr");
        assertThat(finders.apply(oranges)).containsExactly("orange");
        anfr.post(base + "/our-reference", "text", "Another").has(200);
        assertThat(finders.apply(anfrs)).isEmpty();
    }

    @Test
    void thePaperForAMeetingHoldsOnlyWhatBothAdministrationsRead() {
        String kept = marker();
        reported("title", kept);
        investigating(reference);
        assertThat(sta.get("/reports/meeting.pdf").has(200).words())
                .contains(reference)
                .doesNotContain(kept);
    }
}
