package org.envalira.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;

class MisspeltFieldsIT extends Cast {
    private final String reference = reported();
    private final String base = "/complaints/" + reference;

    @Test
    void aMisspeltFieldSharesNoPrivateNote() {
        assertThat(telecom.post(base + "/notes", "text", "For us alone", "reader", List.of())
                        .faults())
                .containsExactly("readers");
        assertThat(telecom.entries(reference)).hasSize(1);
    }

    @Test
    void theRightsAreCheckedFirst() {
        anfr.post(base + "/notes", "txt", "Hello").has(404);
        application
                .caller("sta", "viewer")
                .post(base + "/notes", "txt", "Hello")
                .has(403);
    }

    @Test
    void foreignFieldsAreIgnoredHoweverDeep() {
        telecom.post(base + "/notes", "text", "From a script", "source", Map.of("system", List.of(Map.of("id", 1))))
                .has(201);
    }

    @Test
    void whatWasReadCanBeSentBack() {
        telecom.send("PATCH", base, "application/json", telecom.get(base).body())
                .has(200);
    }

    @Test
    void aQueryAndAnUploadAreCheckedToo() {
        assertThat(sta.get("/complaints.csv?overdeu=true").faults()).containsExactly("overdue");
        assertThat(sta.upload(
                                "/site-checks/preview",
                                "f",
                                Drives.table(17, -80).getBytes(UTF_8),
                                "antenna_gain_dbi",
                                9,
                                "column.levl",
                                8)
                        .faults())
                .containsExactlyInAnyOrder("antennaGainDbi", "column.level");
    }

    @Test
    void aTermOfARevisionIsCheckedToo() {
        assertThat(manager("sta")
                        .post(
                                "/agreement/revisions/preview",
                                "version",
                                marker(),
                                "inForceFrom",
                                day(90),
                                "text",
                                "Why",
                                "deadlineDays",
                                30,
                                "treshold.800.10",
                                60)
                        .faults())
                .containsExactly("threshold.800.10");
    }

    @Test
    void aListIsNotCutToItsFirstValue() {
        assertThat(telecom.post(base + "/notes", "text", List.of("One", "Two")).faults())
                .containsExactly("text");
    }

    @Test
    void aSpotReadingPastTheLastIsNotDropped() {
        assertThat(telecom.post(base + "/spot-readings", "signal.13", -80).faults())
                .contains("signal.13");
    }

    /** With each route's first field in capitals, the answer is a refusal; and if it is about values, it names that field. */
    @Test
    void noRouteOverlooksANearMiss() {
        String entry = Caller.pathOf(
                sta.upload(base + "/site-checks", "f", Drives.table(17, -80).getBytes(UTF_8)));
        assertThat(Operation.allOf(application.routes()))
                .filteredOn(route -> !route.fields().isEmpty())
                .allSatisfy(route -> {
                    String field = route.fields().get(0).name();
                    String path = route.path()
                                    .replace("{reference}", reference)
                                    .replace("/entries/{id}", entry)
                                    .replace("{step}", "forward")
                                    .replace("{type}", "csv")
                                    .replace("{move}", "forward")
                                    .replace("{name}", "privacy")
                                    .replace("{code}", "orange")
                                    .replace("{border}", "FR-ES")
                                    .replace("{operator}", "fr_es_operadorficticio")
                                    .replace("{id}", UUID.randomUUID().toString())
                            + "?" + field.toUpperCase(Locale.ROOT) + "=1";
                    for (Caller caller : List.of(
                            manager("sta"), manager("anfr"), manager("orange"), application.withToken("demo-system"))) {
                        Answer answer = caller.call(route.method(), path);
                        assertThat(answer.status()).as(path).isIn(403, 404, 409, 422);
                        assertThat(answer.status() != 422 || answer.text().contains("Did you mean"))
                                .as(path)
                                .isTrue();
                    }
                });
    }
}
