package org.envalira.pairing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.directory.Role;
import org.envalira.input.Input;
import org.envalira.input.Upload;
import org.envalira.letter.IncomingParcels;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.Letters;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Complaints that letters carry between two installations. */
class CarriedIT {
    private final Paired two = Paired.common();
    private final Caller sta = two.sta;
    private final Caller telecom = two.telecom;
    private final Caller anfr = two.anfr;
    private final Caller orange = two.orange;

    private String siteCheck(String reference, Object... fields) {
        String path = Caller.pathOf(telecom.upload(
                "/complaints/" + reference + "/site-checks",
                "drive.csv",
                Drives.log("2025-11-13", Drives.Heard.ORANGE, Drives.Heard.SFR),
                fields));
        sta.post(path + "/readers", "organisation", "anfr").has(200);
        return path;
    }

    @Test
    void eachPartyEndsUpSeeingWhatTheOtherSideHoldsForIt() {
        String reference = two.investigated("orange", "sfr");
        String check = siteCheck(reference);
        two.toFrance(reference);
        anfr.post(check + "/consent-requests", "organisation", "orange", "passOnConsent", true)
                .has(200);
        two.toAndorra(reference);
        assertThat(telecom.tasks(reference)).containsExactly("consent");
        telecom.post("/complaints/" + reference + "/consents").has(200);
        assertThat(sta.tasks(reference)).contains("write");
        two.toFrance(reference);
        assertThat(Json.column(orange.get(check).expect(200).at("/assessment/cells"), "network"))
                .containsExactly("208-01");
        orange.get(check + "/file").has(403);
        orange.step(reference, "reply", "text", "Tilted by 4.").has(200);
        anfr.step(reference, "release-operator", "operator", "sfr").has(200);
        anfr.step(reference, "report-remedy", "text", "It was tilted.").has(200);
        two.toAndorra(reference);
        telecom.step(reference, "confirm").has(200);
        two.exchange(reference);
        assertThat(Json.column(telecom.entries(reference), "text"))
                .contains("It was tilted.")
                .doesNotContain("Tilted by 4.");
        assertThat(Json.texts(telecom.get(check).json().get("readers")))
                .containsExactly("andorra-telecom", "sta", "anfr", "orange");
        assertThat(telecom.items(check + "/log"))
                .extracting(line -> String.join(" ", Json.fields(line, "action", "organisation")))
                .containsOnlyOnce("opened orange");
        String[] shared = {"state", "title", "notifiedOn", "deadline", "endedOn", "late"};
        assertThat(Json.fields(anfr.complaint(reference), shared))
                .startsWith("resolved")
                .isEqualTo(Json.fields(sta.complaint(reference), shared));
        assertThat(anfr.complaint(reference).get("parties"))
                .isEqualTo(sta.complaint(reference).get("parties"));
        assertThat(Json.column(anfr.complaint(reference).get("history"), "step"))
                .doesNotContain("align", "cross");
        two.assertVerified();
    }

    @Test
    void aRecallFromAnOperatorStandsThoughItsAdministrationSaidMeanwhileThatItReads() {
        String reference = two.investigated("orange");
        String check = siteCheck(reference, "consentInAdvance", true);
        two.toFrance(reference);
        anfr.post(check + "/readers", "organisation", "orange").has(200);
        telecom.call("DELETE", check + "/readers/orange").has(200);
        assertThat(sta.tasks(reference)).contains("write");
        two.exchange(reference);
        orange.get(check).has(404);
        assertThat(Json.texts(telecom.get(check).json().get("readers"))).doesNotContain("orange");
        anfr.post(check + "/readers", "organisation", "orange").has(403);
    }

    @Test
    void aRecallDeletesTheRowAndItsWordsAndCanBeUndoneByPassingAgain() {
        String reference = two.investigated();
        String word = Cast.marker();
        String file = Caller.pathOf(sta.upload(
                "/complaints/" + reference + "/attachments", "plan.txt", word.getBytes(UTF_8), "readers", "anfr"));
        byte[] old = two.letter(sta, reference);
        Paired.drop(anfr, old).has(200);
        two.toAndorra(reference);
        two.france.awaitIndex();
        assertThat(anfr.items("/complaints?q=" + word)).hasSize(1);
        sta.call("DELETE", file + "/readers/anfr").has(200);
        two.toFrance(reference);
        Paired.drop(anfr, old).has(200);
        assertThat(anfr.items("/complaints?q=" + word)).isEmpty();
        assertThat(two.france
                        .sql()
                        .queryForObject(
                                "select count(*) from entry where id = ?",
                                Integer.class,
                                UUID.fromString(file.replace("/entries/", ""))))
                .isZero();
        sta.post(file + "/readers", "organisation", "anfr").has(200);
        two.toFrance(reference);
        assertThat(anfr.get(file + "/file").text()).isEqualTo(word);
        two.assertVerified();
    }

    @Test
    void aCorrectionAndAnAmendmentFollow() {
        String reference = two.investigated();
        String word = Cast.marker();
        String first = sta.note(reference, "Sector 2", "anfr");
        two.toFrance(reference);
        sta.post(
                        "/complaints/" + reference + "/notes",
                        "text",
                        "Sector 3",
                        "readers",
                        List.of("anfr"),
                        "corrects",
                        first.replace("/entries/", ""))
                .has(201);
        sta.call("PATCH", "/complaints/" + reference, "title", word).has(200);
        two.toFrance(reference);
        assertThat(anfr.get(first).expect(200).get("correctedBy").isNull()).isFalse();
        assertThat(Json.column(anfr.items("/complaints?q=" + word), "reference"))
                .containsExactly(reference);
        two.assertVerified();
    }

    @Test
    void aStepThatCrossedIsMarkedOnBothSidesAndReinstatingDoesNotBringItBack() {
        String reference = two.investigated();
        telecom.step(reference, "withdraw", "text", "It stopped.").has(200);
        anfr.step(reference, "report-remedy", "text", "Tilted.").has(200);
        two.exchange(reference);
        assertThat(Stream.of(sta, anfr)
                        .flatMap(
                                side -> side.complaint(reference).get("history").valueStream())
                        .filter(line -> line.get("crossed").asBoolean())
                        .map(line -> line.get("step").asString()))
                .containsExactly("report-remedy", "report-remedy");
        telecom.step(reference, "reinstate", "text", "It is back.").has(200);
        two.toFrance(reference);
        assertThat(two.states(reference)).containsOnly("investigating");
        two.assertVerified();
    }

    @Test
    void unpairingAndNewKeysLoseNothing() {
        String reference = two.investigated();
        anfr.call("DELETE", "/pairing").has(204);
        sta.note(reference, "Meanwhile", "anfr");
        byte[] letter = two.letter(sta, reference);
        assertThat(Paired.drop(anfr, letter).has(422).text()).contains("not paired");
        two.france
                .bean(Pairings.class)
                .renewKeys(new Actor(
                        UUID.randomUUID(),
                        "",
                        Role.MANAGER,
                        two.france.bean(Organisations.class).get("anfr"),
                        null,
                        null));
        Paired.pair(anfr, sta, false);
        assertThat(Paired.drop(anfr, letter).has(422).text()).contains("another recipient");
        Paired.pair(sta, anfr, false);
        two.toFrance(reference);
        assertThat(Json.column(anfr.entries(reference), "text")).contains("Meanwhile");
    }

    @Test
    void aComplaintThatWasBegunByHandFinishesByHand() {
        sta.call("DELETE", "/pairing").has(204);
        String reference = two.reported();
        String today =
                sta.step(reference, "forward").expect(200).get("notifiedOn").asString();
        Paired.pair(sta, anfr, false);
        assertThat(IncomingParcels.among(List.of(Upload.of(
                        "mail.eml",
                        sta.get(Letters.draft(sta, reference, "anfr", "addresses", "desk@anfr.example")
                                                .path() + ".eml")
                                .body()))))
                .isEmpty();
        sta.with("Letter-From", "anfr")
                .with("Letter-Date", today)
                .step(reference, "acknowledge")
                .has(200);
        sta.with("Letter-From", "anfr")
                .with("Letter-Date", today)
                .step(two.investigated(), "report-remedy", "text", "Done.")
                .has(409);
        two.ofAndorra.invite("anfr").has(409);
    }

    @Test
    void aContactListAndItsAcknowledgementGoAsLetters() {
        sta.post("/contacts", "name", "Desk", "email", "spectrum@sta.example", "level", 1)
                .has(201);
        String list = sta.post("/contact-lists").expect(201).get("id").asString();
        Paired.drop(anfr, sta.get("/letters/" + list + ".eml").body()).has(200);
        assertThat(orange.get("/contacts").text()).contains("spectrum@sta.example");
        anfr.post("/contact-lists/" + list + "/acknowledgement").has(200);
        Paired.drop(sta, anfr.get("/letters/" + list + ".eml").body()).has(200);
        assertThat(sta.get("/contact-lists").json().at("/sent/0/acknowledgedAt").isNull())
                .isFalse();
    }

    @Test
    void aWrongFingerprintPairsNothing() {
        JsonNode card = anfr.get("/pairing").expect(200);
        assertThat(sta.post(
                                "/pairing",
                                "card",
                                card.get("card").asString(),
                                "fingerprint",
                                sta.get("/pairing").json().get("fingerprint").asString())
                        .faults())
                .containsExactly("fingerprint");
        assertThat(anfr.post(
                                "/pairing",
                                "card",
                                card.get("card").asString(),
                                "fingerprint",
                                card.get("fingerprint").asString())
                        .faults())
                .containsExactly("card");
        telecom.get("/pairing").has(403);
    }

    @Test
    void changingTheWayOfDeliverySendsNoFileAgain() {
        String reference = two.investigated();
        byte[] noise = new byte[300_000];
        new Random(1).nextBytes(noise);
        sta.upload("/complaints/" + reference + "/attachments", "noise.bin", noise, "readers", "anfr")
                .has(201);
        two.toFrance(reference);
        two.toAndorra(reference);
        Actor manager = new Actor(
                UUID.fromString(sta.get("/me").json().get("id").asString()),
                "",
                Role.MANAGER,
                two.andorra.bean(Organisations.class).get("sta"),
                null,
                null);
        two.andorra.bean(Pairings.class).deliver(manager, Input.of(new Pairings.Delivery(false)));
        assertThat(Paired.parcelIn(two.letter(sta, reference)).size()).isLessThan(noise.length);
    }
}
