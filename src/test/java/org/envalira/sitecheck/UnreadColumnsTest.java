package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.table.Unread;
import org.envalira.testing.Drives;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadColumnsTest {
    private static Assessment with(String names, String cells) {
        return Drives.assess("lat;lon;earfcn;pci;rsrp;" + names + "\n" + Drives.rows("%2$s;%3$s;6300;17;-80;" + cells));
    }

    @Test
    void onlyColumnsWithValuesAreNamed() {
        assertThat(with("Weather;Empty;", "snow;;7").unread().columns()).containsExactly("Weather", "#8");
    }

    @ParameterizedTest
    @CsvSource({
        "RSRP 2, -90",
        "Other rx level, -90",
        "Handover EARFCN, 100",
        "Roaming PLMN, 20801",
        "RSRP (LTE detected), '-90, -95'"
    })
    void aColumnThatMayChangeTheVerdictIsASuspect(String name, String cell) {
        assertThat(with(name, cell).suspectColumns()).containsExactly(name);
    }

    @ParameterizedTest
    @CsvSource({"RSSI, -50", "RSRQ, -9", "UL EARFCN, 24300", "Tx power (dBm), 20", "Battery level, 80", "Level, -80"})
    void otherUnreadColumnsAreOnlyNamed(String name, String cell) {
        assertThat(with(name, cell))
                .extracting(assessment -> assessment.unread().columns(), Assessment::suspectColumns)
                .containsExactly(List.of(name), List.of());
    }

    @Test
    void aSheetWithoutMeasurementsIsNamed() {
        assertThat(Drives.assess(SavedFiles.workbook(Drives.table(17, -80))).unread())
                .isEqualTo(new Unread(List.of(), List.of("Notes")));
    }

    @Test
    void aNumberMakesACellBesideACodeOfThatNumber() {
        assertThat(with("PCI_2;RSRP_2", "40;-90").cells())
                .extracting(CellVerdict::name)
                .containsExactlyInAnyOrder("lte-6300-17", "lte--40");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LTE", "5G NSA"})
    void lteAndNrShareARowWhicheverItNames(String technology) {
        assertThat(with("Technology;NR-ARFCN;NR PCI;SS-RSRP", technology + ";650000;700;-95")
                        .cells())
                .extracting(CellVerdict::name)
                .containsExactlyInAnyOrder("lte-6300-17", "nr-650000-700");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Best PCI;Best RSRP;PCI;RSRP | 402;-70;17;-80 | lte--17
    tech;channel;PCI;RSRP;SS-RSRP | NR;643296;41;-80;-95 | nr-643296-41
    tech;EARFCN;PCI;level;SS-RSRP;NR-ARFCN;NR PCI | LTE;6300;17;-80;-95;643296;41 | lte-6300-17 nr-643296-41
    tech;channel;level;N1 PCI;N1 RSRP;N1 ARFCN | NR;643296;-80;5;-90;643296 | nr-643296- nr-643296-5
    RxLev;RSRP;EARFCN;N1 Level;N1 Channel | ;-80;6300;-90;6400 | lte-6300- lte-6400-
    tech;rssi;nrssrsrp | LTE;-81; | lte--
    """)
    void aRowGivesItsCellsAndNoOthers(String names, String cells, String expected) {
        assertThat(Drives.assess("lat;lon;" + names + "\n" + Drives.rows("%2$s;%3$s;" + cells))
                        .cells())
                .extracting(CellVerdict::name)
                .containsExactlyInAnyOrder(expected.split(" "));
    }

    @Test
    void anRssiTooWeakForAWholeChannelIsReadWithARemark() {
        assertThat(Drives.assess("lat;lon;tech;rssi\n" + Drives.rows("%2$s;%3$s;LTE;-95"))
                        .remarks())
                .containsExactly(Remark.RSSI_AS_LEVEL, Remark.DAY_UNKNOWN);
    }

    @Test
    void anRssiThatMayBeOneIsReadOnlyWhenChosen() {
        String file = "lat;lon;tech;rssi\n" + Drives.rows("%2$s;%3$s;LTE;-55");

        assertThatThrownBy(() -> Drives.assess(file)).hasMessage("site-check.level-unread");
        assertThat(Drives.assess(file, "column.level", 3).readings()).isEqualTo(12);
    }
}
