package org.envalira.escalation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** STA's handler is the assignee, and is on its list of contacts as away. */
class AbsenceIT extends TimedCast {

    private final List<String> added = new ArrayList<>();

    private String contact(String address, Object... more) {
        Object[] usual = {"name", address, "email", address, "level", 3};
        String id = manager("sta")
                .post(
                        "/contacts",
                        Stream.concat(Arrays.stream(usual), Arrays.stream(more)).toArray())
                .expect(201)
                .get("id")
                .asString();
        added.add(0, id);
        return id;
    }

    @AfterEach
    void removeTheContacts() {
        added.forEach(id -> manager("sta").call("DELETE", "/contacts/" + id).has(204));
    }

    private String assignedWhileAway(boolean withDeputy) {
        String deputy = withDeputy ? contact("deputy@sta.example") : null;
        contact("handler@sta.example", "absentFrom", day(0), "absentUntil", day(6), "deputy", deputy);
        String reference = reported();
        manager("sta")
                .post("/complaints/" + reference + "/assignee", "assignee", "handler@sta.example")
                .has(200);
        sweep();
        return reference;
    }

    private List<String> toldOf(String reference, Runnable event) {
        List<String> before = recipientsOf(reference);
        event.run();
        sweep();
        List<String> told = new ArrayList<>(recipientsOf(reference));
        before.forEach(told::remove);
        return told.stream().filter(address -> address.endsWith("@sta.example")).toList();
    }

    @Test
    void theDeputyHearsOfTheAssignment() {
        assertThat(recipientsOf(assignedWhileAway(true))).contains("handler@sta.example", "deputy@sta.example");
    }

    @Test
    void remindersGoToTheDeputy() {
        String reference = assignedWhileAway(true);
        assertThat(toldOf(reference, () -> telecom.step(reference, "remind").has(200)))
                .containsExactly("deputy@sta.example");
        assertThat(toldOf(reference, () -> passDays(5))).containsExactly("deputy@sta.example");
    }

    @Test
    void withNoDeputyTheyGoToTheFirstLevel() {
        String reference = assignedWhileAway(false);
        assertThat(toldOf(reference, () -> telecom.step(reference, "remind").has(200)))
                .containsExactly("level1@sta.example");
    }

    @Test
    void theAssigneeGetsThemAgainOnceBack() {
        String reference = assignedWhileAway(true);
        passDays(7);
        assertThat(toldOf(reference, () -> telecom.step(reference, "remind").has(200)))
                .containsExactly("handler@sta.example");
    }
}
