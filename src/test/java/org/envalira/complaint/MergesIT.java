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
}
