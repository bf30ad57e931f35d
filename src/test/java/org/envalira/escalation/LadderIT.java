package org.envalira.escalation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.envalira.testing.Caller;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class LadderIT extends TimedCast {
    /** The server is in Honolulu, where half past midnight in Paris is still the day before. */
    @ParameterizedTest(name = "from {0}/{1}, across a change of summer time")
    @CsvSource({"2, 25", "10, 1"})
    void eachRungComesOnItsDayOnceAndTheDeadlineEndsAtMidnightInParis(int month, int dayOfMonth) {
        LocalDate start = LocalDate.of(today().getYear() + 1, month, dayOfMonth);
        jumpTo(start.atTime(0, 30));
        String reference = reported();
        Map<Integer, String> rungs = new TreeMap<>();
        List<Integer> reminders = new ArrayList<>();
        for (int day = 1; day <= 58; day++) {
            jumpTo(today().atTime(23, 59));
            assertThat(sta.complaint(reference).get("overdue").asBoolean()).isEqualTo(day - 1 > 42);
            passDays(1);
            sweep();
            assertThat(sta.complaint(reference).get("overdue").asBoolean()).isEqualTo(day > 42);
            if (levelsOfRungs(sta, reference).size() > rungs.size()) {
                rungs.put(day, levelsOfRungs(sta, reference).get(0));
            }
            if (Collections.frequency(Json.column(sta.items("/notices?complaint=" + reference), "kind"), "reminder")
                    > reminders.size()) {
                reminders.add(day);
            }
        }

        assertThat(Json.fields(sta.complaint(reference), "notifiedOn", "deadline"))
                .containsExactly(start.toString(), start.plusDays(42).toString());
        assertThat(rungs).isEqualTo(Map.of(21, "1", 35, "2", 42, "2", 43, "3", 50, "3", 57, "3"));
        assertThat(levelsOfRungs(telecom, reference)).hasSize(6);
        assertThat(reminders).containsExactly(5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55);
        assertThat(recipientsOf(reference))
                .filteredOn("level3@sta.example"::equals)
                .hasSize(3);
        assertThat(recipientsOf(reference)).noneMatch(address -> address.contains("anfr"));
    }

    @Test
    void aChangedNoticeDateGetsItsOwnRungs() {
        String reference = notified(36);
        sweep();
        assertThat(sta.step(reference, "correct-notice-date", "text", "Typo", "notifiedOn", day(-20))
                        .expect(200)
                        .get("escalationLevel")
                        .asInt())
                .isZero();
        sweep();
        passDays(1);

        assertThat(levelsOfRungs(sta, reference)).containsExactly("1", "2");
    }

    @Test
    void aPassedAnswerDateRemindsThatOperatorsAssigneeAlone() {
        String reference = investigating(reported(), "sfr");
        anfr.step(reference, "name-operator", "operator", "orange", "answerBy", day(2))
                .has(200);
        orange.post("/complaints/" + reference + "/assignee", "assignee", "handler@orange.example")
                .has(200);
        passDays(2);
        assertThat(recipientsOf(reference + "] Relance")).isEmpty();
        passDays(1);

        assertThat(recipientsOf(reference + "] Relance")).containsExactly("handler@orange.example");
    }

    @Test
    void aRiseStaysWithTheAwaitedPartyUntilItGivesAPlan() {
        String reference = investigating(notified(20), "orange", "sfr");
        String acknowledgement = "/complaints/" + reference + "/escalation/acknowledgement";
        orange.post(acknowledgement, "text", "Too early").has(409);
        passDays(1);
        JsonNode competitors = sfr.complaint(reference);
        assertThat(orange.complaint(reference).get("escalationToAcknowledge").asBoolean())
                .isTrue();

        assertThat(orange.post(acknowledgement).faults()).containsExactly("text");
        assertThat(orange.post(acknowledgement, "text", "We climb on Monday")
                        .expect(200)
                        .get("escalationToAcknowledge")
                        .asBoolean())
                .isFalse();
        assertThat(Json.column(anfr.entries(reference), "text")).contains("We climb on Monday");
        assertThat(sfr.complaint(reference)).isEqualTo(competitors);
        assertThat(sfr.get("/complaints/" + reference + "/escalation").text())
                .contains("sfr")
                .doesNotContain("orange");
        passDays(14);
        assertThat(orange.complaint(reference).get("escalationToAcknowledge").asBoolean())
                .isTrue();
    }

    @Test
    void aSlowConfirmationMakesNobodyLateAndReopeningLapses() {
        String reference = investigating(notified(40));
        anfr.step(reference, "report-remedy", "text", "Tilted").has(200);
        passDays(10);
        assertThat(Json.fields(telecom.step(reference, "confirm").expect(200), "overdue", "late"))
                .containsExactly("false", "false");

        passDays(14);
        assertThat(Json.texts(telecom.complaint(reference).get("steps"))).containsExactly("reopen");
        passDays(1);
        telecom.step(reference, "reopen", "text", "Back").has(409);
        assertThat(telecom.complaint(reported("recurrenceOf", reference))
                        .get("recurrenceOf")
                        .asString())
                .isEqualTo(reference);
    }

    @Test
    void anAbsentContactsDeputyIsToldThenTheNextLevelThenTheManagers() {
        Caller manager = manager("free");
        List<String> ids = Json.column(manager.items("/contacts"), "id").subList(0, 3);
        Supplier<List<String>> told = () -> {
            String reference = investigating(reported(), "free");
            sweep();
            return recipientsOf(reference).stream()
                    .filter(address -> address.endsWith("free.example"))
                    .toList();
        };
        BiConsumer<Integer, String> leave = (level, deputy) -> manager.call(
                        "PATCH",
                        "/contacts/" + ids.get(level - 1),
                        "absentFrom",
                        day(0),
                        "absentUntil",
                        day(0),
                        "deputy",
                        deputy)
                .has(200);

        leave.accept(1, ids.get(2));
        assertThat(told.get()).containsExactly("level3@free.example");
        leave.accept(3, ids.get(0));
        assertThat(told.get()).containsExactly("level2@free.example");
        leave.accept(2, "");
        assertThat(told.get()).containsExactly("manager@free.example");
        passDays(1);
        assertThat(told.get()).containsExactly("level1@free.example");
    }

    @Test
    void aListUnconfirmedForSixMonthsAsksItsManagersOnce() {
        manager("bouygues").post("/contacts/confirmation").has(200);
        LongSupplier asked =
                () -> Collections.frequency(Json.column(manager("bouygues").items("/notices"), "kind"), "contacts");
        long before = asked.getAsLong();
        jumpTo(today().plusMonths(6).minusDays(1).atTime(12, 0));
        sweep();
        assertThat(asked.getAsLong()).isEqualTo(before);
        passDays(1);
        passDays(1);

        assertThat(asked.getAsLong()).isEqualTo(before + 1);
    }
}
