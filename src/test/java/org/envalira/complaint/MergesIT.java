package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.envalira.testing.Cast;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;

class MergesIT extends Cast {

    @Test
    void ofTwoComplaintsMergedIntoEachOtherAtOnceOneIsKept() throws Exception {
        for (int round = 0; round < 5; round++) {
            List<String> both = List.of(reported(), reported());
            AtomicInteger turn = new AtomicInteger();
            List<Integer> statuses = atOnce(2, () -> {
                int own = turn.getAndIncrement();
                return sta.step(both.get(own), "merge", "into", both.get(1 - own))
                        .status();
            });
            assertThat(statuses).containsExactlyInAnyOrder(200, 422);
        }
    }

    @Test
    void onlyTheKeptComplaintSaysWhereAnEntryCameFrom() {
        String kept = reported();
        String merged = reported();
        sta.step(merged, "merge", "into", kept).has(200);
        Visitor reader = visitor("viewer sta");
        assertThat(reader.get("/complaints/" + kept).text()).contains("From " + merged + ", which was merged");
        assertThat(reader.get("/complaints/" + merged).text()).doesNotContain("which was merged");
    }

    private static void draft(Visitor writer, String page, String text) {
        writer.form(page).postTo("/drafts", "draft", page, "text", text).has(204);
    }

    @Test
    void aDraftOnAMergedComplaintGoesOnInTheOneThatIsKept() {
        String kept = "/complaints/" + reported();
        String merged = reported();
        Visitor writer = visitor("handler andorra-telecom");
        draft(writer, "/complaints/" + merged + "/notes", "Half a thought");
        draft(writer, kept + "/notes", "Another");
        sta.step(merged, "merge", "into", kept.substring("/complaints/".length()))
                .has(200);
        assertThat(writer.get("/complaints/" + merged).text()).contains("Half a thought");
        assertThat(visitor("manager andorra-telecom").get(kept).text()).doesNotContain("Half a thought");
        writer.form(kept)
                .post("do", "carry-on", "writtenOn", "/complaints/" + merged + "/notes")
                .has(303);
        assertThat(writer.get(kept).text())
                .contains("Another\n\nHalf a thought")
                .doesNotContain("You were writing this");
    }

    @Test
    void theDraftOfAStepThatAColleagueTookIsShownUntilItIsDiscarded() {
        String reference = reported();
        String page = "/complaints/" + reference;
        Visitor writer = visitor("handler sta");
        draft(writer, page + "/steps/request-information", "Which channel?");
        assertThat(writer.get(page).text()).doesNotContain("Which channel?");
        manager("sta").step(reference, "forward").has(200);
        assertThat(writer.get(page).text()).contains("Which channel?");
        writer.form(page)
                .post("do", "discard", "writtenOn", page + "/steps/request-information")
                .has(303);
        assertThat(writer.get(page).text()).doesNotContain("Which channel?");
    }
}
