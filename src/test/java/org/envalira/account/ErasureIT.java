package org.envalira.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.UUID;
import java.util.function.Supplier;
import org.envalira.complaint.retention.Retention;
import org.envalira.database.chunks.ChunkStore;
import org.envalira.escalation.Sweep;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Second factors, identity providers, and what an organisation's own rules do. */
class ErasureIT extends Cast {
    ErasureIT() {
        super(RunningApplication.ageing());
    }

    @Test
    void entriesAreErasedAfterTheirNoticeAndTheFiguresAndTheLogStay() {
        String secret = marker();
        String reference = investigating(reported("description", secret));
        String file =
                Caller.pathOf(telecom.upload("/complaints/" + reference + "/attachments", "plan.txt", new byte[] {1}));
        String french = anfr.note(reference, "Kept by France", "sta");
        telecom.step(reference, "withdraw", "text", "Over").has(200);
        String period = "/reports?notifiedFrom=" + day(0) + "&notifiedUntil=" + day(0);
        JsonNode figures = sta.get(period).json().get("all");
        manager("andorra-telecom")
                .call("PATCH", "/policy", "retentionMonths", 3)
                .has(403);
        application.jump(Duration.ofDays(200));
        manager("sta").call("PATCH", "/policy", "retentionMonths", 3).has(200);
        Retention retention = application.bean(Retention.class);
        retention.run();
        application.jump(Duration.ofDays(28));
        retention.run();
        assertThat(visitor("viewer anfr").get("/complaints/" + reference).text())
                .contains("are to be erased from", secret);
        assertThat(Json.column(telecom.items("/notices?complaint=" + reference), "kind"))
                .containsOnlyOnce("erasure");
        application
                .sql()
                .update(
                        "update erasure set due_on = date '2020-01-01' where complaint_id = (select id from complaint where reference = ?)",
                        reference);
        application.sql().update("update organisation set retention_months = 120 where code = 'sta'");
        retention.run();
        assertThat(whoReads(file))
                .as("an announcement does not outlast its period")
                .isNotEmpty();
        manager("sta").call("PATCH", "/policy", "retentionMonths", 3).has(200);
        retention.run();
        UUID stored = application
                .sql()
                .queryForObject(
                        "select file_id from entry_part p join entry e on e.serial = p.entry_serial where e.id = ?",
                        UUID.class,
                        UUID.fromString(file.substring("/entries/".length())));
        assertThat(application.bean(ChunkStore.class).get(stored, 0)).isPresent();
        application.jump(Duration.ofDays(31));
        retention.run();
        assertThat(whoReads(file)).isEmpty();
        assertThat(whoReads(french)).containsExactly("sta", "anfr");
        assertThat(application.bean(ChunkStore.class).get(stored, 0)).isEmpty();
        assertThat(application
                        .sql()
                        .queryForObject("select count(*) from search_word where word = ?", Integer.class, secret))
                .isZero();
        assertThat(sta.get(period).json().get("all")).isEqualTo(figures);
        assertThat(manager("andorra-telecom").get("/log.csv").text()).contains("Entry erased," + ",,," + reference);
        application.command("verify").has(0);
    }

    @Test
    void aPersonWhoHasLeftIsErasedFromTheHistoryTheListsAndTheLadder() {
        Newcomer leaver = Newcomer.join(application, "sta", "handler");
        manager("sta")
                .post("/contacts", "name", "Desk of " + leaver.email(), "email", leaver.email(), "level", 1)
                .has(201);
        manager("sta").post("/contact-lists").has(201);
        String reference = notified(22);
        application.withToken(leaver.secret("token")).step(reference, "forward").has(200);
        application.bean(Sweep.class).run();
        Supplier<String> everywhere =
                () -> visitor("manager sta").get("/complaints/" + reference).text()
                        + manager("sta").get("/log.csv").text()
                        + anfr.get("/contact-lists").text()
                        + anfr.get("/contacts.vcf").text();
        manager("sta").post("/accounts/" + leaver.id() + "/erasure").has(409);
        manager("sta").post("/accounts/" + leaver.id() + "/deactivation").has(200);
        assertThat(everywhere.get()).contains("Name of " + leaver.email(), "Desk of " + leaver.email());
        manager("sta").post("/accounts/" + leaver.id() + "/erasure").has(200);
        assertThat(everywhere.get()).doesNotContain(leaver.email());
    }
}
