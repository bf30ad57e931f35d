package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.envalira.complaint.retention.Retention;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** STA keeps the entries of ended complaints for three months. */
class RetentionIT extends Cast {
    private final Retention retention;

    RetentionIT() {
        super(RunningApplication.ageing());
        retention = application.bean(Retention.class);
    }

    @BeforeEach
    void keepThreeMonths() {
        manager("sta")
                .call("PATCH", "/policy", "retentionMonths", 3, "erasureNeedsApproval", false)
                .has(200);
    }

    private void letPass(int days) {
        application.jump(Duration.ofDays(days));
        retention.run();
        application.jump(Duration.ofDays(Retention.NOTICE_DAYS + 1));
        retention.run();
    }

    private void resolve(String reference) {
        anfr.step(reference, "report-remedy", "text", "Tilted", "lateReason", "Snow")
                .has(200);
        telecom.step(reference, "confirm").has(200);
    }

    private void setDeadline(String reference, String day) {
        application
                .sql()
                .update("update complaint set deadline = ? where reference = ?", LocalDate.parse(day), reference);
    }

    @Test
    void aComplaintOnHoldIsKeptAndIsAnnouncedAnewOnceTheHoldIsLifted() {
        String reference = reported();
        String hold = "/complaints/" + reference + "/hold";
        sta.call("PUT", hold).has(403);
        manager("sta").call("PUT", hold).has(204);
        telecom.step(reference, "withdraw", "text", "Over").has(200);
        letPass(100);
        manager("sta").call("DELETE", hold).has(204);
        retention.run();
        assertThat(telecom.entries(reference)).isNotEmpty();

        letPass(0);
        assertThat(telecom.entries(reference)).isEmpty();
    }

    @Test
    void whereApprovalIsRequiredOnlyWhatWasApprovedIsErased() {
        manager("sta").call("PATCH", "/policy", "erasureNeedsApproval", true).has(200);
        List<String> ended = List.of(reported(), reported());
        ended.forEach(
                reference -> telecom.step(reference, "withdraw", "text", "Over").has(200));
        letPass(100);
        manager("anfr")
                .post("/erasures/approvals", "complaints", List.of(ended.get(1)))
                .has(422);
        manager("sta")
                .post("/erasures/approvals", "complaints", List.of(ended.get(0)))
                .has(200);
        retention.run();

        assertThat(ended.stream().map(reference -> telecom.entries(reference).isEmpty()))
                .containsExactly(true, false);
    }

    @Test
    void aComplaintThatFailsHoldsUpNoOther() {
        String broken = reported();
        String sound = reported();
        Stream.of(broken, sound)
                .forEach(reference ->
                        telecom.step(reference, "withdraw", "text", "Over").has(200));
        application.sql().update("update complaint set harm = 'SENSELESS' where reference = ?", broken);
        try {
            letPass(100);
        } finally {
            application.sql().update("update complaint set harm = 'INTERFERENCE' where reference = ?", broken);
        }
        assertThat(telecom.entries(sound)).isEmpty();
    }

    @Test
    void nothingIsErasedWhileTheComplaintCanBeReopened() {
        String reference = investigating(reported());
        setDeadline(reference, day(200));
        resolve(reference);
        letPass(100);
        assertThat(Json.column(telecom.entries(reference), "kind")).contains("description");
        letPass(70);
        assertThat(Json.column(telecom.entries(reference), "owner")).containsOnly("anfr");
        telecom.step(reference, "reopen", "text", "Again").has(409);
    }

    @Test
    void whatWasAddedAfterAnErasureIsErasedInItsTurn() {
        String reference = investigating(reported());
        resolve(reference);
        letPass(100);
        // As release 0.1 could leave it: erased, and still open to reopening.
        setDeadline(reference, day(5));
        telecom.step(reference, "reopen", "text", "Again").has(200);
        resolve(reference);
        letPass(100);
        assertThat(Json.column(telecom.entries(reference), "owner")).containsOnly("anfr");
    }

    @Test
    void aHoldFollowsAComplaintThroughTwoMerges() {
        List<String> chain = List.of(reported(), reported(), reported());
        manager("sta").call("PUT", "/complaints/" + chain.get(0) + "/hold").has(204);
        sta.step(chain.get(0), "merge", "into", chain.get(1)).has(200);
        sta.step(chain.get(1), "merge", "into", chain.get(2)).has(200);
        telecom.step(chain.get(2), "withdraw", "text", "Over").has(200);
        letPass(100);

        assertThat(telecom.entries(chain.get(2))).isNotEmpty();
    }
}
