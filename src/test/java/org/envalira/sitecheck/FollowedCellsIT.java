package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.envalira.testing.Drives.Heard.ORANGE;
import static org.envalira.testing.Drives.Heard.OWN;
import static org.envalira.testing.Drives.Heard.SFR;

import java.util.List;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;

class FollowedCellsIT extends Cast {
    private final String reference = reported();

    private List<String> progress(Caller reader) {
        return reader.items("/complaints/" + reference + "/cells")
                .valueStream()
                .map(cell -> String.join(" ", Json.fields(cell, "code", "progress")))
                .toList();
    }

    @Test
    void aSecondDriveShowsWhatIsCuredAndWhatIsOnlyLower() {
        accuse(reference, measured(reference, "2025-11-13", OWN, ORANGE, SFR), "orange", "sfr");
        measured(reference, "2025-11-20", OWN, ORANGE.at(-106), SFR.at(-98));
        assertThat(progress(telecom)).containsExactly("402 improved", "17 cured");
        assertThat(progress(anfr)).as("it has not been given the second").containsExactly("17 exceeds", "402 exceeds");
    }

    @Test
    void theDayOfTheDriveCountsAndNotThatOfItsUpload() {
        measured(reference, "2025-11-20", ORANGE.at(-106));
        measured(reference, "2025-11-13", ORANGE);
        assertThat(progress(telecom)).containsExactly("17 cured");
    }

    @Test
    void aCellThatALaterDriveDidNotHearThereIsSaidSo() {
        measured(reference, "2025-11-13", OWN, ORANGE);
        measured(reference, "2025-11-20", OWN);
        assertThat(progress(telecom)).containsExactly("17 not-heard");
    }

    @Test
    void confirmingWarnsOfACellThatIsStillAbove() {
        accuse(reference, measured(reference, "2025-11-13", ORANGE), "orange");
        anfr.step(reference, "report-remedy", "text", "Tilted").has(200);
        Visitor complainant = visitor("handler andorra-telecom");
        String page = "/complaints/" + reference + "/steps/confirm";
        assertThat(complainant.get(page).text()).contains("before the remedy").doesNotContain("class=\"exceeds\"");
        measured(reference, day(0), ORANGE.at(-85));
        assertThat(complainant.get(page).text()).contains("still above", "class=\"exceeds\"");
    }

    @Test
    void theExportGivesTheWorstCellAndTheRemedy() {
        accuse(reference, measured(reference, "2025-11-13", OWN, ORANGE, SFR), "orange", "sfr");
        orange.step(reference, "reply", "text", "Tilted", "finding", "corrected")
                .has(200);
        String remedy = marker();
        anfr.step(reference, "report-remedy", "text", remedy).has(200);
        assertThat(anfr.get("/complaints.csv?q=" + reference).text())
                .contains("Orange LTE 800, PCI 17", "21.1", "Orange: Corrected", remedy);
        assertThat(sfr.get("/complaints.csv?q=" + reference).text())
                .contains("PCI 402")
                .doesNotContain("Orange", remedy);
    }
}
