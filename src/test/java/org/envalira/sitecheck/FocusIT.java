package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;

/** Which cell a complaint's site checks are about, and what looking at them leaves in the log. */
class FocusIT extends Cast {

    private static String cell(int channel, int code, String network, int levelDbm) {
        return Drives.rows(
                "2017-05-06T10:00:%1$d,%2$s,%3$s,LTE," + channel + "," + code + "," + network + ",10," + levelDbm);
    }

    private static final String OWN = cell(6300, 100, "213-03", -104);

    private String saved(String reference, String rows) {
        return Caller.pathOf(telecom.upload(
                "/complaints/" + reference + "/site-checks",
                "drive.csv",
                (Drives.HEADER + "\n" + rows).getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void afterARemedyTheCellThatExceededLeads() {
        String reference = reported();
        String bystander = cell(6300, 30, "208-10", -103);
        saved(reference, OWN + bystander + cell(6300, 17, "208-01", -81));
        String second = saved(reference, OWN + bystander + cell(6300, 17, "208-01", -106));
        Visitor viewer = visitor("viewer sta");
        assertThat(viewer.get("/complaints/" + reference).text())
                .contains("Orange LTE 800, PCI 17, is 4.9 dB below")
                .doesNotContain("PCI 100", "PCI 30, is");
        assertThat(viewer.get(second).text()).contains("PCI 17, is 4.9 dB below", "82.1 dB", "57.1 dB", "25.0 dB");
    }

    @Test
    void aNamedOperatorsCellLeadsWhereNoneExceeded() {
        String reference = investigating(reported(), "orange");
        saved(reference, OWN + cell(6300, 30, "208-10", -103) + cell(6300, 17, "208-01", -106));
        assertThat(visitor("viewer sta").get("/complaints/" + reference).text()).contains("PCI 17, is 4.9 dB below");
    }

    @Test
    void theComplainantsOwnExcessNeitherLeadsNorCounts() {
        String reference = reported();
        saved(reference, cell(6300, 100, "213-03", -70) + cell(6300, 17, "208-01", -106));
        assertThat(visitor("viewer sta").get("/complaints/" + reference).text())
                .contains("PCI 17, is 4.9 dB below")
                .doesNotContain("more cell");
    }

    @Test
    void theFormThatNamesAnOperatorOpensNoSiteCheck() {
        String reference = investigating(reported());
        String check = saved(reference, cell(6300, 17, "208-01", -81));
        sta.post(check + "/readers", "organisation", "anfr").has(200);
        assertThat(visitor("handler anfr")
                        .get("/complaints/" + reference + "/steps/name-operator")
                        .text())
                .contains("20.1");
        assertThat(Json.column(telecom.items(check + "/log"), "action")).doesNotContain("opened");
    }

    @Test
    void openingOneSiteCheckOpensNoOther() {
        String reference = reported();
        String first = saved(reference, cell(6300, 17, "208-01", -81));
        visitor("viewer sta")
                .get(saved(reference, cell(6300, 17, "208-01", -106)))
                .has(200);
        assertThat(Json.column(telecom.items(first + "/log"), "action")).doesNotContain("opened");
    }
}
