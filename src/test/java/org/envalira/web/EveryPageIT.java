package org.envalira.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.envalira.document.PreviewsTest;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Crawler;
import org.envalira.testing.Drives;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.server.PathContainer;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.util.pattern.PathPattern;

class EveryPageIT extends Cast {
    private static final List<String> PEOPLE =
            List.of("manager anfr", "manager sta", "manager orange", "handler andorra-telecom", "viewer sfr", "system");

    /** No page of the demo links to these. */
    private static final List<String> REACHED_OTHERWISE = List.of(
            // From a mail, the console or a calendar.
            "/address/{secret}",
            "/join/{secret}",
            "/setup/{secret}",
            "/link/{secret}",
            "/reset/{secret}",
            "/calendar/{secret}.ics",
            // Only where the other country has no accounts.
            "/pairing",
            "/pairing/card.txt",
            // While signing in, and by the script that keeps a session.
            "/sign-in/code",
            "/sign-in/provider/{organisation}",
            "/sign-in/provider/{organisation}/return",
            "/still-here",
            // Where an organisation has no account. LetterDatesIT crawls such an installation.
            "/admin/organisations/{code}/first-manager",
            "/correspondence",
            "/letters/{id}.eml",
            "/complaints/{reference}/letter-dates");

    private static final Map<String, Crawler> CRAWLS = new HashMap<>();

    private Crawler crawlOf(String who) {
        return CRAWLS.computeIfAbsent(who, unseen -> new Crawler(visitor(who)).from(List.of("/")));
    }

    @Test
    void everyLinkLeadsToAWholePageAndEveryPageIsLinkedTo() {
        String complaint = "/complaints/" + reported();
        telecom.upload(complaint + "/attachments", "mast.png", PreviewsTest.picture("png", 9, 9))
                .has(201);
        List<Crawler> crawls =
                new ArrayList<>(PEOPLE.stream().map(this::crawlOf).toList());
        crawls.add(new Crawler(new Visitor(application)).from(List.of("/")));
        crawls.add(new Crawler(visitor("viewer sta")).from(List.of(complaint)));

        assertThat(crawls).flatMap(Crawler::faults).isEmpty();
        List<PathContainer> reached = crawls.stream()
                .flatMap(crawl -> crawl.reached().stream())
                .map(address -> PathContainer.parsePath(address.replaceAll("\\?.*", "")))
                .toList();
        assertThat(pageRoutes()
                        .filter(route -> reached.stream().noneMatch(route::matches))
                        .map(PathPattern::getPatternString))
                .isSubsetOf(REACHED_OTHERWISE);
    }

    private Stream<PathPattern> pageRoutes() {
        return application.routes().getHandlerMethods().keySet().stream()
                .filter(route -> route.getMethodsCondition().getMethods().contains(RequestMethod.GET))
                .flatMap(route -> route.getPathPatternsCondition().getPatterns().stream())
                .filter(route -> !route.getPatternString().startsWith("/api/"))
                .distinct();
    }

    private List<String> onePageOfEachKind(String who) {
        Set<String> kinds = new HashSet<>();
        return crawlOf(who).pages().stream()
                .filter(page -> kinds.add(Crawler.shapeOf(page.replaceAll("\\?.*", ""))))
                .toList();
    }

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
                            onePageOfEachKind("manager sta").stream().limit(language.equals("fr") ? Long.MAX_VALUE : 5),
                            Stream.of(complaint, complaint + "/dossier", check, "/nowhere"))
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
            tour.go("/accessibility?unchecked")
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
                    .key("consentInAdvance", "Space")
                    .key("Report to STA", "Enter")
                    .sees("is recorded");
            step(tour, "STA", "Forward", null);
            step(tour, "ANFR", "Acknowledge", null);
            tour.key("Name an operator", "Enter")
                    .sees("never learns")
                    .key("Bouygues Telecom", "Space")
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
        if (step.equals("Reply")) {
            tour.key("finding", "Space");
        }
        (text == null ? tour : tour.keyIn("text", text)).key(step, "Enter").sees("That is recorded");
    }
}
