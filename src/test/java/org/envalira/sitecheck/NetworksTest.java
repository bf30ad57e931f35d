package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Verdict;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orange, weak, and Andorra Telecom, strong, on one channel and with no code. */
class NetworksTest {
    private static Assessment twoOperators(String columns, String french, String andorran) {
        return Drives.assess(
                "time;lat;lon;earfcn;rsrp;" + columns + "\n"
                        + Drives.rows("10:00:%1$d;%2$s;%3$s;6300;-112;" + french + "\n10:00:%1$d;%2$s;%3$s;6300;-70;"
                                + andorran),
                "transmitterCountry",
                "FR");
    }

    @ParameterizedTest
    @CsvSource({
        "CGI,208-1-25600001,213-3-256001",
        "LTE ECGI,20801186A001,21303003E801",
        "Global Cell ID,208010010012345,213030010012345",
        "Cell ID,208-01-100-12345,213-03-100-12345",
        "PLMN,208-01-25600001,213-03-256001",
        "Operator;E-CGI,My SIM;208:01:25600001,My SIM;213:03:256001",
        "Opérateur,ORANGE,Andorra Telecom"
    })
    void twoNetworksStayTwoCells(String columns, String french, String andorran) {
        assertThat(twoOperators(columns, french, andorran).cells())
                .extracting(CellVerdict::network, CellVerdict::verdict)
                .hasSize(2)
                .contains(tuple("208-01", Verdict.WITHIN));
    }

    @Test
    void aNetworkThatIsTakenFromANameIsSaidToBe() {
        assertThat(twoOperators("operator", "Orange", "Andorra Telecom").remarks())
                .contains(Remark.NETWORKS_BY_NAME);
    }

    @Test
    void anIdentityWithoutANetworkIsSaidToBeUnreadable() {
        assertThat(twoOperators("ECGI", "25600001", "256001").remarks()).contains(Remark.NETWORKS_UNREADABLE);
    }
}
