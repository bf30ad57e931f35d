package org.envalira.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EveryPageIT extends Cast {
    private static final List<String> PAGES = List.of(
            "/",
            "/?q=desbordament",
            "/privacy",
            "/demo/guide",
            "/account/address",
            "/erasures",
            "/complaints/new",
            "/check",
            "/stations",
            "/stations/new?list=true",
            "/prediction",
            "/coordinations",
            "/coordinations/new",
            "/contacts",
            "/contacts/new",
            "/contacts/import",
            "/contacts/lists",
            "/agreement",
            "/agreement/versions",
            "/arrangements",
            "/reports",
            "/inbox",
            "/account",
            "/account/security",
            "/members",
            "/policy",
            "/log",
            "/register",
            "/developers",
            "/accessibility",
            "/nowhere");

    @ParameterizedTest
    @ValueSource(strings = {"fr", "ca"})
    void everyPageIsAccessibleAndFitsAPhoneInTheBrowsersLanguage(String language) {
        String complaint = "/complaints/" + investigating(notified(44), "orange");
        String check = Caller.pathOf(sta.upload(
                complaint + "/site-checks", "drive.csv", Drives.table(17, -80.5).getBytes(UTF_8)));
        try (Tour tour = new Tour(application, true, language)) {
            tour.signInAs("manager sta");
            // The first pages have the tightest layout. The others differ too little between languages to be checked
            // twice.
            Stream.concat(
                            PAGES.stream().limit(language.equals("fr") ? PAGES.size() : 5),
                            Stream.of(complaint, complaint + "/dossier", check))
                    .forEach(path -> assertThat(tour.go(path).check().page().getAttribute("html", "lang"))
                            .isEqualTo(language));
            assertThat(tour.go(check).text()).contains("82,6");
        }
    }

    @Test
    void theAccountsChoiceComesBeforeTheBrowsersLanguageAlsoInAPdf() {
        Caller viewer = application.caller("bouygues", "viewer").with("Accept-Language", "de, fr;q=0.8");
        String dossier = "/complaints/" + investigating(reported(), "bouygues") + "/dossier.pdf";
        assertThat(viewer.get(dossier).words()).contains("Chronologie").doesNotContain("□");
        viewer.call("PATCH", "/me", "language", "ca").has(200);
        assertThat(viewer.get(dossier).words()).contains("Cronologia").doesNotContain("□");
        viewer.call("PATCH", "/me", "language", "").has(200);
        assertThat(viewer.get(dossier).words()).contains("Chronologie");
    }

    @Test
    void theCheckFailsOnAFieldWithoutALabel() {
        try (Tour tour = new Tour(application, true)) {
            tour.go("/accessibility")
                    .page()
                    .evaluate("document.querySelector('main').append(document.createElement('input'))");
            assertThatThrownBy(tour::check).hasMessageContaining("label <input>");
        }
    }

    @Test
    void aViewerIsToldWhoCanTakeTheStep() {
        String complaint = "/complaints/" + reported();
        assertThat(visitor("viewer sta").get(complaint).text()).contains("can only read");
        assertThat(visitor("handler sta").get(complaint).text()).doesNotContain("can only read");
    }

    @Test
    void theMainJobIsDoneByKeyboardAlone() {
        try (Tour tour = new Tour(application, true)) {
            tour.go("/sign-in")
                    .key("Andorra Telecom", "Enter")
                    .sees("Needs us")
                    .key("Report interference", "Enter")
                    .sees("Technical description");
            tour.keyIn("title", "By keyboard")
                    .keyIn("place", "Soldeu")
                    .key("harm", "Space")
                    .key("technology", "Space")
                    .keyIn("description", "Calls drop")
                    .key("Report to STA", "Enter")
                    .sees("is recorded");
            step(tour, "STA", "Forward", null);
            step(tour, "ANFR", "Acknowledge", null);
            tour.key("Name an operator", "Enter")
                    .sees("never learns")
                    .key("operator", "Space")
                    .key("Name an operator", "Enter")
                    .sees("now waits on Bouygues");
            step(tour, "Bouygues Telecom", "Reply", "Tilted");
            step(tour, "ANFR", "Report the remedy", "Tilted");
            step(tour, "Andorra Telecom", "Confirm it is solved", null);
            tour.sees("Resolved");
        }
    }

    private static void step(Tour tour, String party, String step, String text) {
        tour.key("Switch party", "Enter")
                .key(party, "Enter")
                .sees("Your next step")
                .key(step, "Enter")
                .sees("will be read by");
        (text == null ? tour : tour.keyIn("text", text)).key(step, "Enter").sees("That is recorded");
    }
}
