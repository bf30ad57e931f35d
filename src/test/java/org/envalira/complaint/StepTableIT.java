package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.envalira.complaint.step.Step;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;

/** That the API answers by the table, which {@link StepTableTest} goes through whole. */
class StepTableIT extends Cast {
    @Test
    void aStepIsRefusedAsMissingThenAsNotYoursThenAsNotNow() {
        String reference = reported();

        Stream.of(anfr, sfr, application.withToken("demo-system"))
                .forEach(outsider -> outsider.step(reference, "forward").has(404));
        application.caller("sta", "viewer").step(reference, "forward").has(403);
        telecom.step(reference, "forward").has(403);
        sta.step(reference, "provide-details").has(409);
        sta.step(reference, "reject").has(422);
        manager("sta").step(reference, "forward").has(200);
    }

    @Test
    void everyStepThatIsOfferedCanBeTakenAndEveryStepIsOfferedOnTheWay() {
        Set<String> taken = new HashSet<>(Set.of("report"));
        for (String way : List.of(
                "request-information answer correct-notice-date reject reinstate escalate merge",
                "forward request-details provide-details name-operator remind give-news reply release-operator report-remedy persists report-remedy confirm reopen withdraw",
                "forward acknowledge propose-closure decline-closure propose-closure accept-closure")) {
            String reference = reported();
            for (String step : way.split(" ")) {
                Caller caller = Stream.of(orange, anfr, telecom, sta)
                        .filter(party -> Json.texts(party.get("/complaints/" + reference)
                                        .json()
                                        .path("steps"))
                                .contains(step))
                        .findFirst()
                        .orElseThrow();
                caller.step(
                                reference,
                                step,
                                "text",
                                "Words",
                                "operator",
                                "orange",
                                "outcome",
                                "duplicate",
                                "notifiedOn",
                                day(-1),
                                "into",
                                step.equals("merge") ? reported() : null)
                        .has(200);
                taken.add(step);
            }
        }
        assertThat(taken).hasSize(Step.values().length);
    }
}
