package org.envalira.letter;

import static org.assertj.core.api.Assertions.assertThat;

import org.envalira.testing.Drives;
import org.envalira.testing.Founder;
import org.envalira.testing.Json;
import org.envalira.testing.Letters;
import org.envalira.web.Tour;
import org.junit.jupiter.api.Test;

/** A whole complaint from across the border, with STA and Orange both by letter. */
class LetterClicksIT extends Alone {
    private static Tour signedIn(boolean scripts) {
        return new Tour(APPLICATION, scripts)
                .go("/")
                .type("email", "desk@anfr.example")
                .type("password", Founder.PASSWORD)
                .press("Sign in")
                .sees("Complaints");
    }

    private static void send(Tour tour, String to) {
        tour.sees("Write to " + to);
        assertThat(tour.page()
                        .waitForDownload(() -> tour.press("Download the draft"))
                        .suggestedFilename())
                .endsWith(".eml");
        tour.press("I have sent it").sees("The letter is kept");
    }

    @Test
    void itTakesItsHandlerAtMostSixteenClicks() {
        try (Tour tour = signedIn(true)) {
            tour.clicks();
            tour.dropAnywhere(
                            "plainte.eml",
                            Letters.mail(
                                    STA,
                                    day(0),
                                    "Overspill at the pass",
                                    "Orange may read our log.",
                                    "drive.csv",
                                    Drives.log("2025-11-13", Drives.Heard.OWN, Drives.Heard.ORANGE)))
                    .sees("PCI 17, is 21.1 dB above")
                    .tick("It lets the operators")
                    .press("Record the letter")
                    .sees("The letter is recorded");
            String reference = tour.page().url().replaceAll(".*/complaints/|/.*", "");
            tour.press("Acknowledge");
            tour.sees("01-readings.csv");
            send(tour, "Orange");
            send(tour, "STA");
            tour.dropAnywhere("re.eml", Letters.mail(ORANGE, day(0), "RE: [" + reference + "]", "Tilted by 4°."))
                    .press("Record the letter")
                    .sees("The letter is recorded")
                    .type("text", "The antenna was tilted.")
                    .press("Report the remedy");
            send(tour, "STA");
            tour.dropAnywhere("re.eml", Letters.mail(STA, day(0), "RE: [" + reference + "]", "It is solved."))
                    .tick("confirmed")
                    .press("Record the letter")
                    .sees("The letter is recorded");

            assertThat(ANFR.complaint(reference).get("state").asString()).isEqualTo("resolved");
            assertThat(tour.clicks()).isLessThanOrEqualTo(16);
        }
    }

    @Test
    void aLetterOnPaperIsTypedWithoutScripts() {
        String reference = forwarded(9);
        try (Tour tour = signedIn(false)) {
            tour.go("/complaints/" + reference)
                    .press("Record a letter")
                    .press("I have no file")
                    .pick("from", "sta")
                    .type("on", day(-20))
                    .press("Go on with these")
                    .type("text", "We are looking into it.")
                    .press("Record the letter")
                    .sees("cannot be about this complaint")
                    .type("on", day(-2))
                    .press("Record the letter")
                    .sees("The letter is recorded");
        }
        assertThat(ANFR.complaint(reference).get("state").asString()).isEqualTo("investigating");
        assertThat(Json.column(ANFR.entries(reference), "text")).contains("We are looking into it.");
    }
}
