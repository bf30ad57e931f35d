package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;

class StationEntriesIT extends Cast {
    private final String complaint = "/complaints/" + investigating(reported(), "orange");

    private String oneStation(String site) {
        return Caller.pathOf(
                orange.post(complaint + "/stations", "site", site, "latitude", 42.55, "longitude", 1.75, "tiltDeg", 7));
    }

    private String correctionOf(String entry) {
        return visitor("handler orange")
                .get(complaint + "/stations?corrects=" + entry.substring("/entries/".length()))
                .has(200)
                .text();
    }

    private List<String> actionsOn(String entry) {
        return Json.column(orange.items(entry + "/log"), "action");
    }

    @Test
    void theCorrectionOfOneStationStartsFromItsValues() {
        assertThat(correctionOf(oneStation("Ridge"))).contains("value=\"Ridge\"", "value=\"42.55\"");
    }

    @Test
    void theCorrectionOfAListOffersItAsAFileToItsOwnerAlone() {
        String entry = Caller.pathOf(orange.upload(
                complaint + "/stations",
                "a.csv",
                "site,latitude,longitude\nRidge,42.55,1.75\nPass,42.56,1.75".getBytes(UTF_8)));

        assertThat(correctionOf(entry)).contains(entry + "/stations.csv");
        assertThat(visitor("handler orange").get(entry).text()).contains(entry + "/stations.csv");
        assertThat(visitor("handler orange")
                        .get(entry + "/stations.csv")
                        .has(200)
                        .text())
                .contains("Ridge", "Pass");
        visitor("handler anfr").get(entry + "/stations.csv").has(403);
        visitor("handler sta").get(entry + "/stations.csv").has(404);
    }

    @Test
    void predictingAListedStationOpensItsEntryAndNoOther() {
        String first = oneStation("Ridge");
        String second = oneStation("Pass");

        assertThat(visitor("handler anfr")
                        .get("/prediction?listed=1&complaint=" + complaint.substring("/complaints/".length()))
                        .has(200)
                        .text())
                .contains("Pass");

        assertThat(actionsOn(first)).doesNotContain("opened");
        assertThat(actionsOn(second)).contains("opened");
    }
}
