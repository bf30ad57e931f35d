package org.envalira.agreement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.testing.Caller;
import org.envalira.testing.Drives;
import org.envalira.testing.Founder;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Two made-up countries on either side of a meridian, from two files and no code. */
class AnotherBorderIT {
    @Test
    void theMainJobRunsOnAnotherAgreement() {
        try (RunningApplication other =
                RunningApplication.fresh("--envalira.agreement=file:src/test/resources/another-border")) {
            Founder founder = new Founder(other);
            Caller west = founder.manager("west-office");
            Caller east = founder.manager("east-office");
            Caller victim = founder.manager("westcell");
            Caller source = founder.manager("eastcell");
            JsonNode complaint =
                    victim.report("place", "Midway", "channel", 6300).expect(201);
            String reference = complaint.get("reference").asString();
            assertThat(reference).startsWith("XW-");
            assertThat(complaint.get("daysLeft").asInt()).isEqualTo(30);
            String drive = IntStream.range(0, 12)
                    .mapToObj(i -> "2026-01-05T10:00:" + (10 + i) + "," + (-20 + i * 0.0003)
                            + ",-29.9998,LTE,6300,17,902-01,10,-90")
                    .collect(Collectors.joining("\n", Drives.HEADER + "\n", ""));
            JsonNode check = victim.upload(
                            "/complaints/" + reference + "/site-checks", "drive.csv", drive.getBytes(UTF_8))
                    .expect(201);
            assertThat(Json.fields(check.at("/assessment/cells/0"), "transmitterCountry", "verdict", "limit", "margin"))
                    .containsExactly("XE", "exceeds", "50.0", "23.1");
            assertThat(Json.column(check.at("/assessment/cells/0/lines"), "limit"))
                    .containsExactly("50.0", "33.0");
            west.step(reference, "forward", "entries", List.of(check.get("id").asString()))
                    .has(200);
            east.step(reference, "acknowledge").has(200);
            east.step(reference, "name-operator", "operator", "eastcell").has(200);
            source.step(reference, "reply", "text", "Tilted").has(200);
            east.step(reference, "report-remedy", "text", "Tilted").has(200);
            assertThat(victim.step(reference, "confirm")
                            .expect(200)
                            .get("state")
                            .asString())
                    .isEqualTo("resolved");
            assertThat(east.get("/complaints/" + reference + "/dossier.pdf").words())
                    .contains("Eastcell LTE 800", "article 7");
            Visitor visitor = new Visitor(other);
            visitor.signIn("desk@west-office.example", Founder.PASSWORD).has(303);
            assertThat(Stream.of(
                                    "/agreement",
                                    "/reports",
                                    "/complaints/" + reference,
                                    "/entries/" + check.get("id").asString())
                            .map(path -> visitor.get(path).has(200).text())
                            .collect(Collectors.joining()))
                    .contains("Westland", "Eastland", "within 30 days")
                    .doesNotContain("Andorra", "France", "??");
        }
    }
}
