package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.envalira.testing.Drives.Heard.ORANGE;
import static org.envalira.testing.Drives.Heard.OWN;
import static org.envalira.testing.Drives.Heard.SFR;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;

/** A named operator reads its own cells, and no competitor's. */
class OwnCellsIT extends Cast {
    private final String reference = reported();

    private String accused(Drives.Heard... cells) {
        String check = measured(reference, "2025-11-13", cells);
        accuse(reference, check, "orange", "sfr");
        return check;
    }

    private static List<String> codes(Caller reader, String check) {
        return Json.column(reader.get(check).expect(200).at("/assessment/cells"), "code");
    }

    @Test
    void itsOwnComeFirstAndUnknownNetworksStay() {
        String check = accused(OWN, ORANGE, SFR, new Drives.Heard("", 6250, 77, 0, -60));
        assertThat(codes(sfr, check)).startsWith("402").containsExactlyInAnyOrder("402", "101", "77");
        assertThat(codes(orange, check)).startsWith("17").containsExactlyInAnyOrder("17", "101", "77");
        assertThat(codes(anfr, check)).hasSize(4);
    }

    @Test
    void theCountsAndTheReadingsAreThoseOfWhatItReads() {
        String check = accused(ORANGE, SFR);
        assertThat(sfr.get(check).json().at("/assessment/readings").asInt()).isEqualTo(12);
        assertThat(sfr.get(check + "/readings.csv").text().lines().skip(1))
                .hasSize(12)
                .allMatch(row -> row.contains("208-10") && row.contains("-95"));
    }

    @Test
    void anOriginalIsServedOnlyIfItHoldsNoCompetitor() {
        String check = accused(OWN, ORANGE);
        sfr.get(check + "/file").has(403);
        orange.get(check + "/file").has(200);
    }

    @Test
    void aSiteCheckOfCompetitorsAloneStillOpens() {
        String check = accused(ORANGE);
        Visitor engineer = visitor("handler sfr");
        assertThat(Stream.of(check, "/complaints/" + reference, "/complaints/" + reference + "/steps/reply"))
                .allSatisfy(
                        page -> assertThat(engineer.get(page).has(200).text()).doesNotContain("PCI 17", "Orange LTE"));
        assertThat(sfr.get("/complaints/" + reference + "/dossier.pdf").has(200).words())
                .doesNotContain("Orange");
    }

    @Test
    void aSearchFindsOnlyItsOwnIdentities() {
        accused(ORANGE, SFR);
        application.awaitIndex();
        Function<Long, List<String>> found =
                identity -> Json.column(sfr.items("/complaints?q=" + identity), "reference");
        assertThat(found.apply(SFR.identity())).contains(reference);
        assertThat(found.apply(ORANGE.identity())).doesNotContain(reference);
    }
}
