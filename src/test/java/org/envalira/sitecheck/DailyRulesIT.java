package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Files and complaints whose drives were made under different rules. Each test has days of its own. */
class DailyRulesIT extends Cast {

    /** 83.1 dBµV/m at −80 dBm, against the agreement's 62. */
    private static String drive(String day, int code, int levelDbm) {
        return Drives.rows(day + "T10:00:%1$d,%2$s,%3$s,LTE,6300," + code + ",208-15,10," + levelDbm);
    }

    private void arrange(String from, String until) {
        String id = manager("free")
                .post(
                        "/arrangements",
                        "partner",
                        "andorra-telecom",
                        "band",
                        "800",
                        "technology",
                        "lte",
                        "validFrom",
                        from,
                        "validUntil",
                        until,
                        "limitDbuvm",
                        85)
                .expect(201)
                .get("id")
                .asString();
        manager("andorra-telecom").post("/arrangements/" + id + "/accept").has(200);
    }

    private void coordinate(int code, String from, String until) {
        manager("sta")
                .post(
                        "/coordinations/past",
                        "operator",
                        "free",
                        "agreedOn",
                        from,
                        "until",
                        until,
                        "ceilingDbuvm",
                        85,
                        "site",
                        marker(),
                        "latitude",
                        42.5525,
                        "longitude",
                        1.7495,
                        "technology",
                        "lte",
                        "channel",
                        6300,
                        "code",
                        code)
                .has(201);
    }

    private String saved(String reference, String rows) {
        return Caller.pathOf(telecom.upload(
                "/complaints/" + reference + "/site-checks",
                "drive.csv",
                (Drives.HEADER + "\n" + rows).getBytes(StandardCharsets.UTF_8),
                "consentInAdvance",
                true));
    }

    private static List<String> verdicts(JsonNode assessment) {
        return assessment
                .get("cells")
                .valueStream()
                .map(cell -> cell.at("/working/measuredOn").asString() + " "
                        + String.join(" ", Json.fields(cell, "verdict", "limit")))
                .toList();
    }

    private int occasions(String check) {
        return sta.get(check)
                .json()
                .at("/assessment/cells/0/evidence/occasions")
                .asInt();
    }

    @Test
    void aDriveBeforeAnArrangementAndOneUnderItAreEachLawful() {
        arrange("2018-01-10", "2018-01-20");
        String file = Drives.HEADER + "\n" + drive("2018-01-09", 17, -110) + drive("2018-01-10", 17, -80);
        assertThat(verdicts(telecom.upload("/site-checks/preview", "drive.csv", file.getBytes(StandardCharsets.UTF_8))
                        .expect(200)))
                .containsExactly("2018-01-10 within 85.0", "2018-01-09 within 62.0");
    }

    @Test
    void theDayAfterAnArrangementIsNotCoveredByItsLastDay() {
        String reference = reported();
        String check = saved(reference, drive("2018-02-20", 17, -79) + drive("2018-02-21", 17, -80));
        arrange("2018-02-10", "2018-02-20");
        assertThat(verdicts(sta.get(check).json().get("assessment")))
                .containsExactly("2018-02-21 exceeds 62.0", "2018-02-20 within 85.0");
        assertThat(visitor("viewer sta").get("/complaints/" + reference).text()).contains("21.1 dB above");
        assertThat(visitor("viewer sta").get(check).text()).contains("Other rules held on other days");
    }

    @Test
    void whoeverMayNotKnowOfTheArrangementSeesOneCell() {
        arrange("2018-03-10", "2018-03-20");
        String file = Drives.HEADER + "\n" + drive("2018-03-09", 17, -110) + drive("2018-03-10", 17, -80);
        assertThat(verdicts(sfr.upload("/site-checks/preview", "drive.csv", file.getBytes(StandardCharsets.UTF_8))
                        .expect(200)))
                .containsExactly("2018-03-09 exceeds 62.0");
    }

    @Test
    void drivesThatAnArrangementAllowedAreNoOccasions() {
        arrange("2018-04-10", "2018-04-20");
        String reference = reported();
        saved(reference, drive("2018-04-09", 17, -80) + drive("2018-04-10", 17, -80) + drive("2018-04-11", 17, -80));
        assertThat(occasions(saved(reference, drive("2018-04-21", 17, -80)))).isEqualTo(2);
    }

    @Test
    void aCeilingHoldsOnlyForItsOwnDays() {
        coordinate(481, "2018-05-10", "2018-05-20");
        String check = saved(reported(), drive("2018-05-20", 481, -80) + drive("2018-05-21", 481, -90));
        assertThat(sta.items(check + "/findings")
                        .valueStream()
                        .map(finding -> finding.at("/cell/margin").asString() + " "
                                + finding.at("/coordination/margin").asString("none")))
                .containsExactly("11.1 none", "21.1 -1.9");
        assertThat(occasions(check)).isOne();
    }
}
