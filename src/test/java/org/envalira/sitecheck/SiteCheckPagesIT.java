package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.envalira.border.Position;
import org.envalira.testing.Answer;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;

/** What the forms of a site check ask, show first, and start from. */
class SiteCheckPagesIT extends Cast {

    private static final byte[] UNDATED =
            Drives.table(17, -80).replace("2025-11-13T", "").getBytes(StandardCharsets.UTF_8);

    private final Visitor engineer = visitor("handler andorra-telecom");

    private static Object[] spots(boolean swapped, Object... more) {
        List<Object> fields = new ArrayList<>(List.of(
                "technology",
                "lte",
                "network",
                "208-01",
                "channel",
                6300,
                "code",
                17,
                "bandwidthMhz",
                10,
                "measuredOn",
                "2025-11-13"));
        List<Position> points = Drives.onTheBorder();
        for (int spot = 1; spot <= points.size(); spot++) {
            Position point = points.get(spot - 1);
            fields.addAll(List.of(
                    "latitude." + spot,
                    swapped ? point.longitude() : point.latitude(),
                    "longitude." + spot,
                    swapped ? point.latitude() : point.longitude(),
                    "signal." + spot,
                    -80));
        }
        fields.addAll(List.of(more));
        return fields.toArray();
    }

    private long siteChecksOf(String reference) {
        return Json.column(telecom.entries(reference), "kind").stream()
                .filter("site-check"::equals)
                .count();
    }

    private static String idIn(Answer added) {
        return added.expect(201).get("id").asString();
    }

    @Test
    void aFileWithNoDayIsSavedOnlyOnceTheDayIsGiven() {
        String path = "/complaints/" + reported() + "/site-checks";
        Answer preview = engineer.form(path).upload("drive.csv", UNDATED);
        assertThat(preview.text()).contains("On which day was this measured?");
        Answer refused = engineer.formIn(preview, path)
                .post("do", "save", "consentInAdvance", true)
                .has(422);
        assertThat(refused.text()).contains("Give the day on which the readings of drive.csv were taken");
        engineer.formIn(refused, path)
                .post("do", "save", "consentInAdvance", true, "measuredOn", "2025-11-13")
                .has(303);
    }

    @Test
    void theApiSaysThatTheDayIsUnknown() {
        assertThat(Json.texts(telecom.upload("/complaints/" + reported() + "/site-checks", "drive.csv", UNDATED)
                        .expect(201)
                        .at("/assessment/remarks")))
                .containsExactly("day-unknown");
    }

    @Test
    void spotReadingsShowTheirVerdictBeforeTheyAreSaved() {
        String reference = reported();
        String path = "/complaints/" + reference + "/spot-readings";
        Answer preview = engineer.form(path).post(spots(false)).has(200);
        assertThat(preview.text()).contains("nothing is saved yet", "21.1 dB above");
        assertThat(siteChecksOf(reference)).isZero();
        engineer.formIn(preview, path)
                .post(spots(false, "do", "save", "consentInAdvance", true))
                .has(303);
        assertThat(siteChecksOf(reference)).isOne();
    }

    @Test
    void swappedSpotReadingsAreRefused() {
        assertThat(telecom.post("/complaints/" + reported() + "/spot-readings", spots(true))
                        .faults())
                .contains("latitude.1", "latitude.12");
    }

    @Test
    void aCorrectionStartsFromTheOldFileAndAllThatWasSaidOfIt() {
        String path = "/complaints/" + reported() + "/site-checks";
        String id = idIn(telecom.upload(
                path,
                "drive.csv",
                Drives.table(17, -80).replace("level_dbm", "Zz").getBytes(StandardCharsets.UTF_8),
                "column.level",
                8,
                "antennaGainDbi",
                2.5,
                "instrument",
                "Old scanner",
                "text",
                "On the ridge",
                "shareOriginal",
                true));
        assertThat(engineer.get(path + "?corrects=" + id).text())
                .contains(
                        "The same file, drive.csv",
                        "18.6 dB above",
                        "value=\"2.5\"",
                        "value=\"Old scanner\"",
                        "On the ridge")
                .containsPattern("name=\"shareOriginal\"[^>]*checked");
    }

    @Test
    void aCorrectionOfAnothersSiteCheckGivesNothingOfIt() {
        String path = "/complaints/" + reported() + "/site-checks";
        String id = idIn(telecom.upload(path, "drive.csv", UNDATED, "instrument", "Old scanner"));
        assertThat(visitor("handler sta").get(path + "?corrects=" + id).text())
                .doesNotContain("drive.csv", "Old scanner");
    }

    @Test
    void aCorrectionOfSpotReadingsStartsFromThem() {
        String path = "/complaints/" + reported() + "/spot-readings";
        String id = idIn(telecom.post(path, spots(false)));
        assertThat(engineer.get("/entries/" + id).text()).contains(path + "?corrects=" + id);
        assertThat(engineer.get(path + "?corrects=" + id).text())
                .contains(
                        "21.1 dB above",
                        "value=\"2025-11-13\"",
                        "value=\"" + Drives.onTheBorder().get(11).latitude() + "\"");
    }

    @Test
    void reportThisTakesTheChosenCellAndLeavesABegunComplaintAlone() {
        Visitor writer = visitor("handler free");
        String begun = marker();
        writer.form("/complaints/new")
                .postTo("/drafts", "draft", "/complaints/new", "title", begun, "band", "900")
                .has(204);
        String file = Drives.table(17, -80)
                + Drives.walk(Drives.onTheBorder(), 1, -95).replace(",6300,", ",1850,");
        Answer preview = writer.form("/check")
                .upload("drive.csv", file.replace("208-01", "213-03").getBytes(StandardCharsets.UTF_8));
        String page = writer.formIn(preview, "/check")
                .post("do", "report", "chosen", 1)
                .has(303)
                .header("Location");

        assertThat(writer.get(page).text())
                .containsPattern("value=\"1800\"[^>]*selected")
                .contains("drive.csv")
                .doesNotContain(begun);
        assertThat(writer.get("/complaints/new").text()).contains(begun).doesNotContain("drive.csv");
        writer.form("/complaints/new")
                .postTo("/drafts", "draft", "/complaints/new", "do", "discard")
                .has(303);
    }
}
