package org.envalira.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.Function;
import org.envalira.testing.Needs;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;

/** Over the real tile, which the system administrator uploads first. */
class PredictionJourneyIT {
    @Test
    void fromAnExcessToTheStationToACureToTheReplyAndToACoordination() throws IOException {
        byte[] tile = Files.readAllBytes(Needs.shared("border/N42E001.hgt.zip"));
        RunningApplication application = RunningApplication.common();
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("system")
                    .go("/admin/terrain")
                    .choose("N42E001.hgt.zip", Arrays.copyOf(tile, 5000))
                    .press("Add the tile")
                    .sees("damaged or cut short");
            tour.choose("N42E001.hgt.zip", tile)
                    .press("Add the tile")
                    .sees("The tile is in use", "A height every 93 m");

            tour.switchTo("Orange")
                    .go("/?q=Desbordament")
                    .press("Desbordament LTE 800 al Pas de la Casa")
                    .press("Orange LTE 800, PCI 150")
                    .sees("dB above the coordination threshold", "Same channel and code");
            tour.page().waitForSelector(".leaflet-tile-loaded");
            // This waits: when the map moves, the former names take a moment to fade.
            PlaywrightAssertions.assertThat(tour.page().locator(".country-name"))
                    .hasText(new String[] {"France", "Andorra"});
            tour.press("Site fictif au-dessus de la RN22").sees("above the limit of 62.0", "of its home ground");
            assertThat(tour.text()).doesNotContain("made up");
            tour.press("Try")
                    .sees("within the limit of 62.0")
                    .type("eirpDbm", "20")
                    .press("Predict again")
                    .sees("power from 61.0 to 20.0");
            tour.page().goBack();
            tour.sees("within the limit of 62.0").page().goForward();
            tour.press("Put this in the reply")
                    .sees("Nothing is sent yet")
                    .tick("Corrected")
                    .press("Reply")
                    .sees("That is recorded", "Changed: power from 61.0 to 20.0");
            assertThat(tour.text()).containsOnlyOnce("power from");

            tour.go("/stations")
                    .press("Coordinate")
                    .type("text", "For the road")
                    .press("Ask for coordination")
                    .sees("Waiting on ANFR");
            tour.switchTo("ANFR")
                    .sees("Your next step")
                    .press("Forward")
                    .press("Forward")
                    .sees("Waiting on STA");
        } finally {
            application.withToken("demo-system").call("DELETE", "/installation/terrain?name=N42E001.hgt.zip");
        }
    }

    @Test
    void aListIsLoadedTwiceAndAStationOfItJoinsAComplaintWithoutScripts() {
        RunningApplication application = RunningApplication.common();
        Function<String, byte[]> list = azimuth ->
                ("site;latitude;longitude;technology;band;azimuth\nRidge;42,6;1,8;LTE;800;" + azimuth).getBytes(UTF_8);
        String reference = application
                .caller("bouygues", "handler")
                .report()
                .expect(201)
                .get("reference")
                .asString();
        try (Tour tour = new Tour(application, false)) {
            tour.signInAs("handler bouygues")
                    .go("/stations")
                    .press("Import a list")
                    .choose("a.csv", list.apply("10"))
                    .press("Preview")
                    .sees("New: 1.")
                    .press("Save in the register")
                    .sees("Ridge");
            tour.press("Import a list")
                    .choose("b.csv", list.apply("20"))
                    .press("Preview")
                    .sees("Changed: 1.")
                    .choose("c.csv", list.apply("30"))
                    .press("Save in the register")
                    .sees("Nothing was saved", "10 → 30")
                    .press("Save in the register")
                    .sees("azimuth 30°");
            tour.go("/complaints/" + reference + "/stations")
                    .press("From the register")
                    .tick("Ridge")
                    .press("Add to the complaint")
                    .press("Predict")
                    .sees("Not given, and so assumed");
            assertThat(tour.page()
                            .waitForDownload(() -> tour.press("Download as GPX"))
                            .suggestedFilename())
                    .isEqualTo("where-to-measure.gpx");
            tour.go("/stations?site=ridge")
                    .press("Ridge")
                    .press("Change")
                    .type("azimuthDeg", "")
                    .type("tiltDeg", "4")
                    .press("Save in the register")
                    .sees("is saved");
            assertThat(tour.text()).contains("Tilt").doesNotContain("Azimuth");
            tour.press("Remove").press("Remove").sees("is removed from the register");
        }
    }
}
