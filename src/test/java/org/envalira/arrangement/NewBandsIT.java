package org.envalira.arrangement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.envalira.web.Tour;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;

/** From a 5G complaint with no limit, through a revision, to a verdict. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class NewBandsIT extends Cast {
    private static final RunningApplication OWN = RunningApplication.demo();

    NewBandsIT() {
        super(OWN);
    }

    @AfterAll
    static void stop() {
        OWN.close();
    }

    private static List<String> references(Caller caller, String query) {
        return Json.column(caller.items("/complaints?" + query), "reference");
    }

    @Test
    @Order(1)
    void aRegisterAndAStationTakeTheNewBands() {
        byte[] register =
                "complainant;place;technology;band;notified on\nAndorra Telecom;Soldeu;5G;3500 MHz;2025-03-04\nAndorra Telecom;Encamp;4G;700;2025-03-05\n"
                        .getBytes(UTF_8);
        assertThat(manager("sta")
                        .upload("/register/preview", "old.csv", register)
                        .expect(200)
                        .get("faulty")
                        .asInt())
                .isZero();
        assertThat(telecom.post(
                                "/complaints/" + reported() + "/stations",
                                "latitude",
                                42.54,
                                "longitude",
                                1.72,
                                "technology",
                                "nr",
                                "band",
                                "700",
                                "code",
                                1000)
                        .expect(201)
                        .at("/stations/0/band")
                        .asString())
                .isEqualTo("700");
    }

    @Test
    @Order(1)
    void aMisspeltFieldOfARowIsRefusedAndNotTakenForAlways() {
        Map<String, Object> row =
                Map.of("band", "800", "technologies", List.of("nr"), "depthM", 0, "dbuvm", 41, "wen", "code-conflict");
        assertThat(manager("anfr")
                        .post(
                                "/agreement/revisions/preview",
                                "version",
                                "x",
                                "inForceFrom",
                                day(0),
                                "text",
                                "Why",
                                "limits",
                                List.of(row, Map.of()))
                        .faults())
                .contains("limits[0].when", "limits[1].band");
    }

    @Test
    @Order(2)
    void theDemosRevisionGivesTheNextSiteCheckAVerdict() {
        byte[] drive = visitor("handler sta").get("/demo/sample-5g.txt").body();
        String reference = reported("technology", "nr", "band", "2100");
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("manager sta");
            Consumer<String> measure = sentence -> {
                tour.go("/complaints/" + reference + "/site-checks")
                        .choose("5g.txt", drive)
                        .sees(sentence);
            };
            measure.accept("There is no agreed limit for it");
            tour.sees("For comparison only")
                    .go("/agreement/versions")
                    .press("Version 700 MHz et 5G")
                    .sees("Limit for LTE, 5G NR at the border, in a code conflict")
                    .press("Accept")
                    .press("Consent to it");
            measure.accept("dB above the coordination threshold at the border");
        }
        assertThat(references(sta, "covered=true&technology=nr")).containsExactly(reference);
    }

    @Test
    @Order(3)
    void anArrangementReplacesTheFirstLineOfANewBand() {
        String id = manager("orange")
                .post(
                        "/arrangements",
                        "partner",
                        "andorra-telecom",
                        "band",
                        "700",
                        "technology",
                        "nr",
                        "validFrom",
                        day(-1),
                        "limitDbuvm",
                        75)
                .expect(201)
                .get("id")
                .asString();
        manager("andorra-telecom").post("/arrangements/" + id + "/accept").has(200);
        byte[] drive = (Drives.HEADER + "\n"
                        + Drives.rows(day(-1) + "T10:00:%1$d,%2$s,%3$s,NR,153600,17,208-01,10,-90"))
                .getBytes(UTF_8);
        JsonNode lines = telecom.upload("/site-checks/preview", "drive.csv", drive)
                .expect(200)
                .at("/cells/0/lines");
        assertThat(Json.column(lines, "limit")).containsExactly("75.0", "44.0");
        assertThat(Json.column(lines, "verdict")).containsExactly("within", "inconclusive");
    }

    @Test
    @Order(3)
    void aSiteCheckOnTwoLinesFitsAPhoneInFrench() {
        byte[] drive = (Drives.HEADER + "\n"
                        + Drives.rows(day(-1) + "T10:00:%1$d,%2$s,%3$s,NR,153600,17,208-10,10,-90"))
                .getBytes(UTF_8);
        String entry = Caller.pathOf(telecom.upload(
                "/complaints/" + reported() + "/site-checks",
                "drive.csv",
                drive,
                "instrument",
                "Scanner 7",
                "calibratedOn",
                day(-9)));
        try (Tour tour = new Tour(application, true, "fr")) {
            tour.signInAs("handler sta").go(entry).sees("Dépassement constaté 1 fois", "Scanner 7", "Limite 44,0");
        }
    }

    @Test
    @Order(4)
    void aCaseOfficerAddsAndRemovesRowsAndLosesNothingTyped() {
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("manager anfr")
                    .go("/agreement/revisions/new")
                    .type("version", "3500")
                    .type("inForceFrom", day(30))
                    .type("text", "As signed")
                    .press("Add a band");
            Page page = tour.page();
            page.getByLabel("Band, such as 700").fill("tdd-3500");
            page.getByLabel("Duplex").selectOption("tdd");
            page.getByLabel("Downlink").fill("2600-3800");
            tour.press("Add a limit").press("Add a limit");
            page.getByLabel("Remove: Limit 1").click();
            page.waitForCondition(() -> page.locator("#limits fieldset.panel").count() == 1);
            page.locator("#limits").getByLabel("Band, such as 700").fill("TDD 3500");
            page.getByLabel("Depth, m").fill("0");
            page.locator("#limits").getByLabel("Limit, dB").fill("67,5");
            tour.tick("5G NR").press("Show what changes").sees("Band 1, Downlink, MHz: This overlaps the band 2600");
            page.getByLabel("Downlink").fill("3400-3800");
            tour.press("Show what changes")
                    .sees("New band (TDD)", "Limit for 5G NR at the border", "67.5")
                    .press("Propose it")
                    .sees("The revision is proposed");
        }
    }
}
