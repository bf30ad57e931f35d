package org.envalira.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.envalira.document.PreviewsTest;
import org.envalira.escalation.Sweep;
import org.envalira.sitecheck.Samples;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JourneysIT extends Cast {
    @ParameterizedTest(name = "with scripts: {0}")
    @ValueSource(booleans = {true, false})
    void aComplaintRunsFromReportToResolution(boolean scripts) {
        String secret = marker();
        try (Tour tour = new Tour(application, scripts)) {
            tour.signInAs("handler andorra-telecom")
                    .press("Report interference")
                    .type("description", secret)
                    .press("Report to STA")
                    .sees("Title: This is needed.");
            tour.type("title", "LTE 800 overspill")
                    .type("place", "Pas de la Casa")
                    .tick("Harmful interference")
                    .tick("LTE")
                    .type("channel", "6300")
                    .tick("You will be asked");
            if (scripts) {
                tour.sees("This is 806.0 MHz", "Similar open complaints").unfold("Add a position");
                tour.page().locator(".map.drawn").click();
                assertThat(tour.page().inputValue("#latitude")).startsWith("42.");
            }
            tour.press("Report to STA")
                    .sees("42 days left", "Day 0 of 42", secret)
                    .press("Add a site check");
            tour.choose(
                    "drive.txt", tour.page().request().get("/demo/sample.txt").body());
            if (!scripts) {
                tour.press("Read the file");
            }
            tour.sees(
                            "Orange LTE 800, PCI 17, is",
                            "dB above the coordination threshold at the border",
                            "nothing is saved yet")
                    .tick("You will be asked")
                    .press("Save the site check")
                    .sees("It is added, and read by Andorra Telecom, STA.");
            tour.page().click("a.back");

            tour.switchTo("STA")
                    .sees("Your next step")
                    .press("Forward")
                    .sees("This crosses the border")
                    .press("Forward")
                    .sees("now waits on ANFR");
            tour.switchTo("ANFR")
                    .sees("dB above", "Read by Andorra Telecom, STA, ANFR")
                    .press("Acknowledge")
                    .tick("Orange")
                    .press("Acknowledge")
                    .sees("now waits on Orange");
            tour.switchTo("Orange").sees("has named you", "42 days left");
            assertThat(tour.text()).doesNotContain(secret, "PCI 17", "Site check from");
            tour.press("Reply")
                    .tick("Corrected")
                    .type("text", "Tilted by 4 degrees")
                    .press("Reply")
                    .sees("now waits on ANFR");
            tour.switchTo("ANFR")
                    .press("Report the remedy")
                    .type("text", "The antenna was tilted")
                    .press("Report the remedy")
                    .sees("now waits on Andorra Telecom");
            tour.switchTo("Andorra Telecom").sees("The antenna was tilted");
            assertThat(tour.text()).doesNotContain("4 degrees");
            tour.press("Confirm it is solved").press("Confirm it is solved").sees("Resolved", "Ended on day 0");
        }
    }

    @Test
    void aLogFileReachesTheOperatorThatItShows() {
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("handler sfr")
                    .go("/complaints/new")
                    .type("description", "Since Monday")
                    .go("/agreement")
                    .page()
                    .goBack();
            tour.sees("This is your draft").press("Discard the draft").sees("discarded");
            tour.switchTo("Andorra Telecom")
                    .go("/check")
                    .choose("drive.csv", Drives.table(17, -80.5).getBytes(UTF_8))
                    .press("Report this")
                    .sees("drive.csv has been received");
            assertThat(Stream.of("place", "band").map(field -> tour.page().inputValue("#" + field)))
                    .containsExactly("Pas de la Casa", "800");
            tour.type("title", "From a file")
                    .type("description", "Calls drop")
                    .tick("You will be asked")
                    .choose("mast.png", PreviewsTest.picture("png", 30, 20))
                    .press("Report to STA")
                    .sees("dB above", "mast.png");
            tour.type("text", "PCI\tdB\n17\t21\nhttps://x.example/map")
                    .press("Add a note")
                    .sees("It is added");
            assertThat(Stream.of(".pasted td", ".typed a", "img.preview")
                            .map(part -> tour.page().locator(part).count()))
                    .containsExactly(4, 1, 1);
            tour.switchTo("STA").press("Forward").press("Forward");
            tour.switchTo("ANFR")
                    .press("Acknowledge")
                    .sees("A cell of Orange is 20.6 dB above")
                    .press("Acknowledge")
                    .sees("now waits on Orange");
            tour.switchTo("Andorra Telecom").press("Give consent");
            tour.switchTo("Orange").sees("Orange LTE 800, PCI 17, is 20.6 dB above", "Calls drop");
        }
    }

    @Test
    void anEntryCrossesTheBorderWithConsentAndIsRecalled() {
        String reference = investigating(reported(), "orange");
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("handler sta")
                    .go("/complaints/" + reference)
                    .press("Attach a file")
                    .choose("plànol.txt", "azimuth 80".getBytes(UTF_8))
                    .tick("ANFR")
                    .press("Attach a file");
            tour.sees("Send this across the border?")
                    .press("Go back")
                    .sees("plànol.txt has been received")
                    .press("Attach a file")
                    .press("Send it to ANFR")
                    .sees("read by STA, ANFR");
            tour.switchTo("ANFR")
                    .press("Ask consent…")
                    .press("Ask consent for Orange")
                    .sees("STA has been asked");
            tour.switchTo("STA").press("Give consent for Orange").sees("ANFR passed it to Orange");
            tour.press("Recall from ANFR").sees("now read by STA.");
            tour.switchTo("Orange").sees("Not found");
        }
    }

    @Test
    void aManagerAcknowledgesAnEscalationAndTheAdministrationsExchangeTheirLists() {
        String reference = notified(22);
        application.bean(Sweep.class).run();
        String desk = marker();
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("manager sta")
                    .go("/inbox")
                    .sees("Escalation, level 1")
                    .press("Mark all as read")
                    .go("/?q=" + reference)
                    .sees("Forward it", "level 1");
            tour.press("Overspill")
                    .unfold("Warnings so far")
                    .sees("Told: Andorra Telecom, STA")
                    .go("/complaints/" + reference + "/plan")
                    .type("text", "Forwarding tomorrow")
                    .press("Acknowledge with a plan")
                    .sees("STA acknowledged the escalation");

            tour.go("/contacts")
                    .press("Import contacts")
                    .choose(
                            "list.csv",
                            ("Nom;Correu;Telèfon\n" + desk + ";guardia@sta.example;875 000\nSense adreça;;\n")
                                    .getBytes(UTF_8))
                    .press("Preview");
            tour.sees("+376 875 000", "E-mail address: This is needed.")
                    .press("Import 1 contact")
                    .sees("behind by 1 change");
            tour.press("Exchange of lists")
                    .press("Send the list to ANFR")
                    .press("Send the list to ANFR")
                    .sees("Not acknowledged yet");
            tour.switchTo("ANFR")
                    .sees("Added: " + desk)
                    .press("Acknowledge the list")
                    .sees("The list is acknowledged")
                    .press("Send the list to STA")
                    .press("Send the list to STA");
            tour.switchTo("STA")
                    .press("Acknowledge the list")
                    .go("/contacts")
                    .press("Change " + desk)
                    .press("Remove")
                    .press("Remove")
                    .sees("is removed");
            tour.go("/demo/mail").sees("[" + reference + "] Escalat, nivell 1");
        }
    }

    @Test
    void aFileWithStrangeColumnsIsMendedInItsPreview() {
        byte[] file = Drives.table(17, -80.5)
                .replace("level_dbm", "mesura")
                .replace("network", "note")
                .getBytes(UTF_8);
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("viewer free")
                    .go("/check")
                    .choose("scan.csv", file)
                    .sees("2 columns were guessed")
                    .sees("Orange LTE 800, PCI 17, is 20.6 dB above");
            tour.page().selectOption("[name='column.network']", "-1");
            tour.press("Read it again").sees("No verdict on Unidentified LTE 800");
            tour.page().selectOption("[name='network.lte-6300-17']", "208-10");
            tour.press("Read it again")
                    .sees("SFR LTE 800, PCI 17, is 20.6 dB above")
                    .page()
                    .locator(".map.drawn")
                    .waitFor();
            tour.choose("sweep.csv", Samples.others().get(1).getBytes(UTF_8))
                    .sees("The peak is −11.5 dB, at 800.5 MHz");
        }
    }

    @Test
    void stationsAndTheOtherFormsOpenAndWork() {
        String complaint = "/complaints/" + reported();
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("manager andorra-telecom")
                    .go(complaint)
                    .press("Add stations")
                    .type("site", "<b>Ridge</b>")
                    .type("latitude", "42,55")
                    .type("longitude", "1,72")
                    .type("azimuthDeg", "80")
                    .press("Add stations")
                    .sees("<b>Ridge</b>", "42.55000, 1.72000");
            tour.go(complaint + "/spot-readings").press("See the verdict").sees("Latitude 1: This is needed.");
            tour.go(complaint)
                    .press("Amend")
                    .type("place", "Soldeu")
                    .press("Save")
                    .sees("Place: from “Pas de la Casa” to “Soldeu”");
            tour.go("/agreement")
                    .tick("GSM")
                    .tick("France")
                    .type("channel", "13")
                    .press("Work it out")
                    .sees("The limit is 31.0", "preferential for Andorra", "987–1011, 25–49");
            tour.go("/account").type("label", "Script").press("Make a token").sees("Copy this token now");
        }
    }
}
