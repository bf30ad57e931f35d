package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;

/** What a complaint's page says of a site check when an arrangement covers some of its cells. */
class ArrangedHeadlinesIT extends Cast {

    /** Each test has a band of its own, and measures on a day that only its arrangement covers. */
    private void arrange(String band, double limitDbuvm) {
        String id = manager("bouygues")
                .post(
                        "/arrangements",
                        "partner",
                        "andorra-telecom",
                        "band",
                        band,
                        "technology",
                        "lte",
                        "validFrom",
                        "2019-05-06",
                        "validUntil",
                        "2019-05-06",
                        "limitDbuvm",
                        limitDbuvm)
                .expect(201)
                .get("id")
                .asString();
        manager("andorra-telecom").post("/arrangements/" + id + "/accept").has(200);
    }

    private static String cell(int channel, int code, String network, int levelDbm) {
        return Drives.rows(
                "2019-05-06T10:00:%1$d,%2$s,%3$s,LTE," + channel + "," + code + "," + network + ",10," + levelDbm);
    }

    private String saved(String reference, String rows) {
        return Caller.pathOf(telecom.upload(
                "/complaints/" + reference + "/site-checks",
                "drive.csv",
                (Drives.HEADER + "\n" + rows).getBytes(UTF_8)));
    }

    private String pageWith(String rows) {
        String reference = reported();
        saved(reference, rows);
        return visitor("viewer sta").get("/complaints/" + reference).text();
    }

    @Test
    void aCellThatAnArrangementClearsGivesWayToOneThatStillExceeds() {
        arrange("800", 100);
        assertThat(pageWith(cell(6200, 17, "208-20", -80) + cell(6300, 402, "208-01", -90)))
                .contains("PCI 402, is 11.1 dB above")
                .doesNotContain("more cell");
    }

    @Test
    void aStricterArrangementBringsItsCellToTheFront() {
        arrange("1800", 40);
        assertThat(pageWith(cell(1850, 17, "208-20", -105) + cell(6300, 402, "208-01", -100)))
                .contains("Bouygues Telecom LTE 1800, PCI 17, is 25.4 dB above", "1 more cell exceeds");
    }

    @Test
    void aStricterArrangementIsNotExceededOnTheOwnSideEither() {
        arrange("2600", 40);
        String walk = Drives.walk(Drives.inside("FR", 70), 0, -120)
                .replace("2025-11-13", "2019-05-06")
                .replace("6300,17,208-01", "3175,17,208-20");
        assertThat(pageWith(walk)).contains("above the limit only inside its own country");
    }

    @Test
    void showingTheHeadlineIsNoOpening() {
        arrange("2100", 100);
        String reference = reported();
        String entry = saved(reference, cell(300, 17, "208-20", -80));
        visitor("viewer sta").get("/complaints/" + reference).has(200);
        assertThat(Json.column(telecom.items(entry + "/log"), "action")).doesNotContain("opened");
    }
}
