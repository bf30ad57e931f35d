package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.envalira.account.member.DemoAccounts;
import org.envalira.complaint.queue.QueueFilters;
import org.envalira.complaint.queue.QueueIndex;
import org.envalira.complaint.queue.QueuePageRequest;
import org.envalira.complaint.queue.Tab;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Role;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Paging;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;

class QueueIT extends Cast {
    @Test
    void searchGivesASnippetInEitherSpellingAndCanBeSaved() {
        String word = marker();
        String reference = reported();
        sta.note(reference, "x ".repeat(100) + "Una interfere\u0300ncia" + word + " <i>col·lindant</i>");
        assertThat(Json.fields(
                        sta.items("/complaints?q=INTERF%C3%88RENCIA" + word.substring(0, 9)
                                        + "&q=&state=reported&tab=needs-us")
                                .valueStream()
                                .filter(found ->
                                        found.get("reference").asString().equals(reference))
                                .findFirst()
                                .orElseThrow()
                                .get("snippet"),
                        "after"))
                .containsExactly(" <i>col·lindant</i>");
        Visitor visitor = visitor("handler sta");
        String page = "/?q=interferencia" + word + "+collin";
        assertThat(visitor.get(page).text()).contains("<mark>interfere\u0300ncia" + word + "</mark> &lt;i&gt;");
        assertThat(visitor.form(page).post("filterName", word).has(303).header("Location"))
                .isEqualTo(page);
        assertThat(visitor.get("/").text()).contains(">" + word + "</a>");
        assertThat(visitor("viewer sta").get("/").text()).doesNotContain(word);
    }

    @Test
    void theQueuesCountsAreThoseOfItsRows() {
        String reference = investigating(notified(50), "orange", "sfr");
        anfr.step(reference, "release-operator", "operator", "sfr").has(200);
        for (int round = 0; round < 2; round++) {
            for (String organisation : ORGANISATIONS) {
                Actor actor = application.bean(DemoAccounts.class).actor(organisation, Role.VIEWER);
                for (Tab tab : Tab.values()) {
                    Queue queue = application.bean(Queue.class);
                    Form second = new Form().with("tab", tab).with("size", 2).with("page", 2);
                    assertThat(queue.list(actor, page(second)))
                            .isEqualTo(queue.list(
                                    actor,
                                    page(new Form()
                                            .with("notifiedFrom", "2000-01-01")
                                            .defaults(second))));
                    assertThat(queue.tabs(actor, page(new Form().with("tab", tab))))
                            .isEqualTo(queue.tabs(
                                    actor, page(new Form().with("tab", tab).with("notifiedFrom", "2000-01-01"))));
                }
            }
            application.bean(QueueIndex.class).sumUp();
        }
    }

    @Test
    void theOpenComplaintsComeByPagesNearestDeadlineFirst() {
        investigating(notified(30));
        telecom.step(reported(), "withdraw", "text", "Gone").has(200);
        Actor actor = application.bean(DemoAccounts.class).actor("sta", Role.VIEWER);
        Queue queue = application.bean(Queue.class);
        List<Summary> open = queue.all(actor, Input.from(new Form(), QueueFilters.class))
                .map(whole -> whole.complaint().summary())
                .filter(complaint -> complaint.state().isOpen())
                .toList();
        for (Paging paging : List.of(Paging.ALL, new Paging(1, 2), new Paging(open.size(), 1))) {
            assertThat(queue.open(actor, paging)).isEqualTo(paging.cut(open));
        }
    }

    @Test
    void similarComplaintsAreTheOpenOnesThatTheReaderHasAtHomeLikeliestFirst() {
        String first = marker();
        String second = marker();
        String near = reported("title", first);
        String nearest = investigating(reported("title", first + " " + second));
        telecom.step(reported("title", first + " " + second), "withdraw", "text", "Gone")
                .has(200);
        String draft = "/similar-complaints?technology=lte&title=" + first + "+" + second;
        assertThat(Json.column(sta.items(draft), "reference")).containsExactly(nearest, near);
        assertThat(anfr.items(draft)).isEmpty();
        assertThat(orange.items(draft)).isEmpty();
    }

    @Test
    void theInboxNamesAComplaintForAsLongAsItsReaderIsAParty() {
        String title = marker();
        String reference = investigating(reported("title", title), "sfr");
        assertThat(visitor("handler sfr").get("/inbox").text()).contains(reference, title);
        anfr.step(reference, "release-operator", "operator", "sfr").has(200);
        assertThat(visitor("handler sfr").get("/inbox").has(200).text()).doesNotContain(title);
        assertThat(application
                        .bean(Queue.class)
                        .titles(application.bean(DemoAccounts.class).actor("sfr", Role.HANDLER), List.of(reference)))
                .isEmpty();
    }

    @Test
    void longWordsThatDifferOnlyWhereTheyAreCutAreFound() {
        String start = marker() + "x".repeat(23);
        String reference = reported("description", start + "\uD840\uDC00 " + start + "\uD860\uDC00");
        assertThat(Json.column(sta.items("/complaints?q=" + start), "reference"))
                .containsExactly(reference);
    }

    @Test
    void aRecallAlsoForgetsAWordThatTheFirstReleaseCutInsideACharacter() {
        String start = marker() + "x".repeat(23);
        String note = telecom.note(reported(), start + "\uD840\uDC00");
        application.sql().update("update search_word set word = ? where word = ?", start + "\uD840", start);
        telecom.call("DELETE", note + "/readers/sta").has(200);
        assertThat(sta.items("/complaints?q=" + start)).isEmpty();
    }

    private static Input<QueuePageRequest> page(Form form) {
        return Input.from(form, QueuePageRequest.class);
    }

    @Test
    void aComplaintWithNoLimitIsMarkedFoundAndCounted() {
        long before = sta.get("/reports").json().at("/all/notCovered").asLong();
        String word = marker();
        String outside = reported("title", word, "technology", "nr", "channel", 650000);
        String inside = reported("title", word, "band", "800");
        String unknown = reported("title", word);

        assertThat(Json.fields(sta.complaint(outside), "band", "covered", "deadline"))
                .containsExactly("tdd-3500", "false", day(42));
        assertThat(sta.complaint(unknown).get("covered").isNull()).isTrue();
        assertThat(Json.column(sta.items("/complaints?covered=false&q=" + word), "reference"))
                .containsExactly(outside);
        assertThat(Json.column(sta.items("/complaints?covered=true&technology=lte&q=" + word), "reference"))
                .containsExactly(inside);
        assertThat(sta.get("/reports").json().at("/all/notCovered").asLong()).isEqualTo(before + 1);
        assertThat(sta.get("/complaints/" + outside + "/dossier.pdf").words()).contains("No agreed limit");
    }
}
