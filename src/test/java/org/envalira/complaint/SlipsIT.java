package org.envalira.complaint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.envalira.account.Newcomer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;

class SlipsIT extends Cast {
    @Test
    void aWithdrawalIsUndoneToWhereItStoodEvenAProposalToClose() {
        String reference = investigating(notified(10), "orange");
        anfr.step(reference, "propose-closure", "outcome", "duplicate", "text", "Twice")
                .has(200);
        List<String> before = Json.fields(sta.complaint(reference), "state", "outcome", "deadline");
        telecom.step(reference, "withdraw", "text", "Slip").has(200);

        assertThat(Json.fields(
                        telecom.step(reference, "reinstate", "text", "Back").expect(200),
                        "state",
                        "outcome",
                        "deadline"))
                .isEqualTo(before);
        assertThat(sta.step(reference, "decline-closure", "text", "No")
                        .expect(200)
                        .get("state")
                        .asString())
                .isEqualTo("investigating");
    }

    @Test
    void onlyTheAdministrationUndoesARejectionAndOnlyForFourteenDays() {
        String reference = notified(20);
        sta.step(reference, "reject", "text", "Slip").has(200);
        telecom.step(reference, "reinstate", "text", "Please").has(403);

        assertThat(Stream.of(-15, -14).map(days -> {
                    application
                            .sql()
                            .update(
                                    "update complaint set ended_on = ? where reference = ?",
                                    LocalDate.parse(day(days)),
                                    reference);
                    return sta.step(reference, "reinstate", "text", "Back").status();
                }))
                .containsExactly(409, 200);
    }

    @Test
    void anAssigneeIsToldAndLeavesTheComplaintUnassigned() {
        Newcomer person = Newcomer.join(application, "sta", "handler");
        String reference = reported();
        manager("sta")
                .post("/complaints/" + reference + "/assignee", "assignee", person.id())
                .has(200);
        assertThat(application
                        .sql()
                        .queryForObject(
                                "select count(*) from mail where address = ? and notice_id is not null",
                                Integer.class,
                                person.email()))
                .isOne();

        manager("sta").post("/accounts/" + person.id() + "/deactivation").has(200);
        assertThat(sta.complaint(reference).hasNonNull("assignee")).isFalse();
        assertThat(sta.items("/notices?complaint=" + reference).get(0).toString())
                .contains("it is unassigned");
    }

    @Test
    void openingAComplaintMarksItsNoticesReadForThatPersonAlone() {
        String reference = reported();
        String other = reported();
        visitor("handler sta").get("/complaints/" + reference).has(200);
        BiFunction<Caller, String, Boolean> unread =
                (reader, complaint) -> reader.items("/notices?complaint=" + complaint)
                        .get(0)
                        .get("unread")
                        .asBoolean();

        assertThat(List.of(
                        unread.apply(sta, reference),
                        unread.apply(sta, other),
                        unread.apply(manager("sta"), reference)))
                .containsExactly(false, true, true);
    }

    @Test
    void aDraftIsItsWritersAloneIsSealedAndEndsWithItsForm() {
        String notes = "/complaints/" + reported() + "/notes";
        String word = marker();
        Visitor writer = visitor("handler sta");
        Visitor.OpenForm form = writer.form(notes);
        form.postTo("/drafts", "draft", notes, "text", word).has(204);
        assertThat(visitor("handler sta").get(notes).text()).contains(word);
        assertThat(visitor("manager sta").get(notes).text()).doesNotContain(word);
        assertThat(application.sql().queryForList("select content from draft where content is not null", byte[].class))
                .noneMatch(content -> new String(content, UTF_8).contains(word));

        form.post("draft", notes, "text", word).has(303);
        form.postTo("/drafts", "draft", notes, "text", word).has(204);
        assertThat(writer.get(notes).text()).doesNotContain(word);
    }

    @Test
    void afterARemedyThatDidNotHelpTheAdministrationIsLedToAskAgain() {
        String reference = investigating(reported(), "orange");
        orange.step(reference, "reply", "text", "Tilted").has(200);
        anfr.step(reference, "report-remedy", "text", "Tilted").has(200);
        telecom.step(reference, "persists", "text", "Still there").has(200);
        Visitor handler = visitor("handler anfr");
        String page = "/complaints/" + reference;
        assertThat(handler.get(page).text())
                .contains("was not enough", "Ask Orange again")
                .doesNotContain("has replied");
        assertThat(handler.get(page + "/steps/name-operator").text()).containsPattern("value=\"orange\"\\s+checked");
        anfr.step(reference, "name-operator", "operator", "orange").has(200);
        orange.step(reference, "reply", "text", "Tilted more").has(200);
        assertThat(handler.get(page).text()).contains("Every named operator has replied");
    }
}
