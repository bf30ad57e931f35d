package org.envalira.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.envalira.prediction.MadeUpStation;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Founder;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.envalira.web.Tour;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** ANFR uses Envalira alone. */
class CorrespondenceIT {

    private static final String WRITTEN =
            LocalDate.now(ZoneId.of("Europe/Paris")).minusDays(3).toString();

    @Test
    void complaintsRunBothWaysByLetterUntilTheOtherSideJoins() {
        try (RunningApplication alone = RunningApplication.fresh()) {
            Founder founder = new Founder(alone);
            Caller anfr = founder.manager("anfr");
            founder.invite("andorra-telecom").has(409);
            try (Tour tour = new Tour(alone, true)) {
                tour.go("/")
                        .type("email", "desk@anfr.example")
                        .type("password", Founder.PASSWORD)
                        .press("Sign in")
                        .sees("Getting started");
                contactsByLetter(tour);
            }
            Caller sta = anfr.with("Letter-From", "sta").with("Letter-Date", WRITTEN);
            String reference = toAndorra(anfr, sta);
            aCoordinationRunsByLetterOnAnUpperBound(anfr, sta);
            sta.post("/contacts", "name", "Spectrum desk", "email", "desk@sta.example", "level", 1)
                    .has(201);
            sta.post("/contact-lists").has(201);
            assertThat(anfr.get("/contacts").text()).contains("Spectrum desk");
            sta.post("/accounts", "name", "Way in", "email", "in@sta.example", "role", "manager")
                    .has(403);
            anfr.with("Letter-From", "orange")
                    .with("Letter-Date", WRITTEN)
                    .get("/complaints")
                    .has(422);
            assertThat(alone.sql()
                            .queryForObject("select count(*) from mail where organisation = 'sta'", Integer.class))
                    .isZero();
            assertThat(founder.manager("sta")
                            .complaint(reference)
                            .at("/history/2")
                            .toString())
                    .contains("\"recordedBy\":\"anfr\"", WRITTEN);
            sta.get("/complaints").has(403);
            assertThat(Json.column(anfr.items("/notices"), "text"))
                    .anyMatch(text -> text.contains("desk@sta.example as the first manager of Servei"));
            theLogIsWholeByPages(anfr);
            alone.command("verify").has(0);
        }
    }

    private static void theLogIsWholeByPages(Caller manager) {
        JsonNode whole = manager.get("/log?size=200").expect(200);
        List<JsonNode> lines = whole.get("items").valueStream().toList();
        assertThat(lines).hasSize(whole.get("total").asInt());
        assertThat(Json.column(whole.get("items"), "actingFor")).contains("sta");
        assertThat(lines.stream()
                        .map(line -> Instant.parse(line.get("at").asString()))
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(IntStream.rangeClosed(0, lines.size() / 3)
                        .boxed()
                        .flatMap(page -> manager.get("/log?size=3&page=" + page)
                                .expect(200)
                                .get("items")
                                .valueStream()))
                .containsExactlyElementsOf(lines);
    }

    private static void contactsByLetter(Tour tour) {
        tour.go("/correspondence").tick("STA").type("letterOn", "2099-01-01").press("Start recording");
        assertThat(tour.page().inputValue("#letterOn")).isEqualTo("2099-01-01");
        assertThat(tour.page().innerText("#letterOn-help .fault")).isNotBlank();
        tour.type("letterOn", WRITTEN).press("Start recording").sees("You are recording a letter from STA");
        assertThat(tour.go("/").text())
                .as("on complaints nobody acts as another")
                .doesNotContain("You are recording");
        tour.go("/contacts").press("Finish the letter").sees("your own organisation again");
    }

    private static String toAndorra(Caller anfr, Caller sta) {
        String secret = Cast.marker();
        String reference = anfr.report("complainant", "orange", "notifiedOn", WRITTEN)
                .expect(201)
                .get("reference")
                .asString();
        anfr.note(reference, secret);
        sta.get("/complaints/" + reference).has(404);
        anfr.step(reference, "forward").has(200);
        assertThat(Json.column(anfr.items("/notices?complaint=" + reference), "kind"))
                .as("a letter to Orange, and one to STA")
                .containsExactly("letter", "letter");
        assertThat(anfr.get("/complaints/" + reference + "/dossier.pdf?for=sta").words() + sta.entries(reference))
                .contains("Phones leave")
                .doesNotContain(secret);
        sta.step(reference, "acknowledge").has(200);
        sta.step(reference, "escalate", "text", "Urgent").has(200);
        assertThat(Json.column(anfr.items("/notices?complaint=" + reference), "kind"))
                .as("Orange is to be told of the escalation, and STA not of its own letter")
                .filteredOn("letter"::equals)
                .hasSize(3);
        sta.step(reference, "name-operator", "operator", "andorra-telecom").has(200);
        sta.with("Letter-From", "andorra-telecom")
                .step(reference, "reply", "text", "Tilted")
                .has(200);
        sta.step(reference, "report-remedy", "text", "Tilted").has(200);
        assertThat(anfr.step(reference, "confirm").expect(200).get("state").asString())
                .isEqualTo("resolved");
        return reference;
    }

    /** This installation has no terrain. */
    private static void aCoordinationRunsByLetterOnAnUpperBound(Caller anfr, Caller sta) {
        JsonNode request = anfr.with("Letter-From", "andorra-telecom")
                .with("Letter-Date", "2026-01-02")
                .post("/coordinations", MadeUpStation.with("longitude", 1.72, "network", null))
                .expect(201);
        String path = "/coordinations/" + request.get("id").asString();
        assertThat(Json.fields(request.get("prediction"), "model", "upperBound"))
                .containsExactly("free-space", "true");
        anfr.get(path).has(404);
        assertThat(Json.fields(sta.post(path + "/forward").expect(200).at("/history/1"), "on", "recordedBy"))
                .containsExactly(WRITTEN, "anfr");
        anfr.post(path + "/agree", "ceilingDbuvm", 90).has(200);
        assertThat(anfr.get(path + "/letter.pdf").has(200).words()).contains("up to 90.0", "This is an upper bound");
    }
}
