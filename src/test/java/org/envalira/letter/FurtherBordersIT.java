package org.envalira.letter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.envalira.complaint.ComplaintVerifier;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Drives;
import org.envalira.testing.Founder;
import org.envalira.testing.Letters;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** ANFR has Italy beside Andorra, and shares its installation with STA. */
class FurtherBordersIT {
    private static final String DESK = "desk@italy.example";
    private static final RunningApplication APPLICATION = RunningApplication.fresh();
    private static final Founder FOUNDER = new Founder(APPLICATION);
    private static final Caller ANFR = FOUNDER.manager("anfr");
    private static final Caller ORANGE = FOUNDER.manager("orange");
    private static final Caller STA = FOUNDER.manager("sta");

    @BeforeAll
    static void addItaly() {
        ANFR.post("/borders", "country", "Italie", "administration", "Ministero", "days", 60, "text", "Our own rule")
                .has(201);
        ANFR.post(
                        "/contacts",
                        "organisation",
                        "fr_it",
                        "name",
                        "Desk",
                        "email",
                        DESK,
                        "level",
                        1,
                        "phone",
                        "06 6982 1234")
                .has(201);
        ANFR.post("/borders/FR-IT/operators", "name", "Tre Monti", "networks", "222-88")
                .has(201);
        ANFR.post("/borders/FR-IT/operators", "name", "Orange", "networks", "222-77")
                .has(201);
    }

    @AfterAll
    static void verifyAndStop() {
        APPLICATION
                .bean(TransactionTemplate.class)
                .executeWithoutResult(
                        transaction -> APPLICATION.bean(ComplaintVerifier.class).verify(Assertions::fail));
        APPLICATION.close();
    }

    private static String day(int fromToday) {
        return LocalDate.now(APPLICATION.bean(Clock.class)).plusDays(fromToday).toString();
    }

    private static String reported(Object... fields) {
        return ORANGE.report(fields).expect(201).get("reference").asString();
    }

    private static String forwarded() {
        String reference = reported("border", "FR-IT");
        ANFR.step(reference, "forward").has(200);
        return reference;
    }

    private static byte[] drive(String... networks) {
        return Drives.log(
                "2025-11-20",
                IntStream.range(0, networks.length)
                        .mapToObj(place -> new Drives.Heard(networks[place], 6300, 17 + place, 1000L + place, -80))
                        .toArray(Drives.Heard[]::new));
    }

    private static Answer answer(String reference, String text, Object... fields) {
        return Letters.post(ANFR, "/letters", Letters.mail(DESK, day(0), "RE: [" + reference + "]", text), fields);
    }

    private static List<String> texts(JsonNode items, String field) {
        return items.valueStream().map(item -> item.path(field).asString("")).toList();
    }

    @Test
    void aComplaintRunsByLetterToTheBordersOwnDeadline() {
        String reference = forwarded();
        assertThat(ANFR.complaint(reference).get("deadline").asString()).isEqualTo(day(60));
        answer(reference, "Tilted.", "steps", "report-remedy").has(200);
        assertThat(ORANGE.step(reference, "confirm").expect(200).get("state").asString())
                .isEqualTo("resolved");
    }

    @Test
    void aLetterIsInEnglishCitesNoArticleAndSaysWhoseTheDeadlineIs() {
        String reference = reported("border", "FR-IT", "technology", "gsm", "channel", 5, "band", "900");
        ORANGE.upload("/complaints/" + reference + "/site-checks", "drive.csv", drive("222-88"))
                .has(201);
        ANFR.step(reference, "forward", "entries", texts(ANFR.entries(reference), "id"))
                .has(200);
        Letters.Draft draft = Letters.draft(ANFR, reference, "fr_it");
        assertThat(draft.text()).contains("Our own aim");
        assertThat(draft.pages().replaceAll("\\s+", " "))
                .contains("Tre Monti LTE 800", "no agreed limit", "Our own rule")
                .doesNotContainIgnoringCase("article")
                .doesNotContain("Andorra");
    }

    @Test
    void aComplaintFromThereIsInvestigatedHere() {
        JsonNode complaint = Letters.post(
                        ANFR,
                        "/letters",
                        Letters.mail(DESK, day(-3), "Overspill", "Please look.", "drive.csv", drive("208-01")),
                        "title",
                        "Overspill",
                        "place",
                        "Ventimiglia",
                        "harm",
                        "interference",
                        "technology",
                        "lte",
                        "complainant",
                        "fr_it_tremonti",
                        "consentInAdvance",
                        true)
                .expect(200);
        String reference = complaint.get("reference").asString();
        assertThat(List.of(
                        reference.substring(0, 3),
                        complaint.get("border").asString(),
                        complaint.get("deadline").asString()))
                .containsExactly("IT-", "FR-IT", day(57));
        ANFR.step(reference, "acknowledge").has(200);
        ANFR.step(reference, "name-operator", "operator", "orange").has(200);
        ORANGE.step(reference, "reply", "text", "Done").has(200);
        ANFR.step(reference, "report-remedy", "text", "Tilted").has(200);
        assertThat(Letters.draft(ANFR, reference, "fr_it").underPassword())
                .contains("Tilted")
                .doesNotContain("Done");
    }

    @Test
    void aSiteCheckHasFieldStrengthsAndNoVerdictEvenAtAndorrasLine() {
        JsonNode cell = ORANGE.upload("/complaints/" + forwarded() + "/site-checks", "drive.csv", drive("208-10"))
                .expect(201)
                .at("/assessment/cells/0");
        assertThat(cell.get("fieldStrength").asDouble()).isBetween(70.0, 90.0);
        assertThat(cell.get("reason").asString()).isEqualTo("further-border");
        assertThat(List.of(cell.hasNonNull("limit"), cell.hasNonNull("margin"), cell.hasNonNull("preferential")))
                .containsOnly(false);
    }

    @Test
    void theBorderCanChangeUntilItIsForwardedAndLeavesNoTrace() {
        String reference = reported("border", "FR-IT");
        assertThat(ANFR.call("PATCH", "/complaints/" + reference, "border", "AD-FR")
                        .expect(200)
                        .get("deadline")
                        .asString())
                .isEqualTo(day(42));
        ANFR.step(reference, "forward").has(200);
        assertThat(STA.get("/complaints/" + reference).has(200).text())
                .doesNotContain("FR-IT", "fr_it", day(60), "\"field\":\"border");
        ANFR.call("PATCH", "/complaints/" + reference, "border", "FR-IT").has(422);
    }

    @Test
    void aSiteCheckKeepsItsComplaintAtItsBorder() {
        String reference = reported();
        ORANGE.upload("/complaints/" + reference + "/site-checks", "drive.csv", drive("213-03"))
                .has(201);
        ANFR.call("PATCH", "/complaints/" + reference, "border", "FR-IT").has(422);
    }

    @Test
    void complaintsMergeOnlyWithinOneBorder() {
        String kept = reported("border", "FR-IT");
        ANFR.step(reported(), "merge", "into", kept).has(422);
        ANFR.step(reported("border", "FR-IT"), "merge", "into", kept).has(200);
    }

    @Test
    void noOutcomeRestsOnAnArticle() {
        String reference = forwarded();
        answer(reference, "Not ours.", "steps", "propose-closure", "outcome", "not-protected")
                .has(422);
        answer(reference, "Not ours.", "steps", "propose-closure", "outcome", "source-elsewhere")
                .has(200);
    }

    @Test
    void theQueueTheFiguresAndAMeetingAreByBorder() {
        String italian = forwarded();
        String andorran = reported();
        ANFR.step(andorran, "forward").has(200);
        assertThat(texts(ANFR.items("/complaints?border=FR-IT"), "reference"))
                .contains(italian)
                .doesNotContain(andorran);
        assertThat(ANFR.get("/reports").expect(200).get("byBorder").toString()).contains("Italy", "Andorra");
        assertThat(ANFR.get("/reports/meeting.pdf").has(200).words())
                .contains(andorran)
                .doesNotContain(italian);
        assertThat(ANFR.get("/reports/meeting.pdf?border=FR-IT").has(200).words())
                .contains(italian)
                .doesNotContain(andorran, "article");
    }

    @Test
    void toTheOtherCountryItsCodesAreLikeAnyNonsense() {
        for (String path : List.of("/complaints?border=%s", "/complaints?operator=%s", "/reports?border=%s")) {
            for (String code : List.of("FR-IT", "fr_it")) {
                assertThat(STA.get(path.formatted(code)).has(422).text())
                        .isEqualTo(STA.get(path.formatted("nothing")).text())
                        .doesNotContain("IT", "fr_it");
            }
        }
        STA.post("/borders/FR-IT/operators", "name", "Other").has(404);
        assertThat(texts(STA.items("/borders"), "code")).containsExactly("AD-FR");
    }

    @Test
    void aNamesakeIsToldApartAndANetworkHasOneOwner() {
        assertThat(texts(ANFR.items("/organisations"), "shortName")).contains("Orange", "Orange (IT)");
        ANFR.post("/borders/FR-IT/operators", "name", "TRE MONTI").has(422);
        ANFR.post("/borders/FR-IT/operators", "name", "Third", "networks", "222-88")
                .has(422);
        ANFR.post("/borders/FR-IT/operators", "name", "Third", "networks", "208-77")
                .has(422);
    }

    @Test
    void onlyAnAdministrationsManagerAddsOneAndOnlyOnce() {
        ORANGE.post("/borders", "country", "DE", "administration", "Amt", "days", 42)
                .has(403);
        ANFR.post("/borders", "country", "AD", "administration", "Amt", "days", 42)
                .has(409);
        ANFR.post("/borders", "country", "it", "administration", "Amt", "days", 42)
                .has(409);
        ANFR.post("/borders", "country", "FR", "administration", "Amt", "days", 42)
                .has(422);
    }

    @Test
    void aRegisterPutsEachRowAtItsBorderAndNamesWhatIsLacking() {
        byte[] register = """
                N°;Pays;Plaignant;Opérateur;Date;Lieu;Technologie;État;Fin
                1;Andorre;SFR;Andorra Telecom;2024-03-01;Pas de la Case;LTE;résolue;2024-03-20
                1;Italie;Orange;Tre Monti;2024-03-01;Menton;LTE;résolue;2024-04-25
                2;IT;Orange;SFR;2024-05-01;Aoste;LTE;résolue;2024-05-20
                3;Suisse;Alpcom;SFR;2024-06-01;Genève;LTE;résolue;2024-06-20
                4;Nulle part;SFR;;2024-06-01;Col;LTE;résolue;2024-06-20
                """.getBytes(UTF_8);
        JsonNode outline = ANFR.upload("/register", "old.csv", register, "skipFaulty", true)
                .expect(200);
        assertThat(outline.get("faulty").asInt()).isEqualTo(2);
        assertThat(outline.get("lacking").toString()).contains("\"CH\"", "[\"Alpcom\"]");
        assertThat(ANFR.items("/complaints?notifiedUntil=2024-12-31")
                        .valueStream()
                        .map(one -> String.join(
                                " ",
                                one.get("place").asString(),
                                one.get("border").asString(),
                                one.get("complainant").asString(),
                                one.get("late").toString())))
                .containsExactlyInAnyOrder(
                        "Pas de la Case AD-FR sfr false",
                        "Menton FR-IT orange false",
                        "Aoste FR-IT fr_it_orange false");
        assertThat(texts(STA.items("/complaints?notifiedUntil=2024-12-31"), "place"))
                .containsExactly("Pas de la Case");
    }

    @Test
    void theListThatAndorraIsSentHasNobodyOfItaly() {
        assertThat(ANFR.post("/contact-lists").expect(201).get("contacts").asInt())
                .isZero();
        assertThat(STA.get("/contacts").has(200).text()).doesNotContain(DESK);
    }
}
