package org.envalira.sitecheck.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.envalira.radio.Technology;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamePartsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RSRP (NR SpCell)                          | LEVEL   | NR   | ''
            Physical cell identity (LTE pcell)        | CODE    | LTE  | ''
            Serving Cell RSRP [dBm]                   | LEVEL   | LTE  | ''
            RSRP (LTE detected) - 2                   | LEVEL   | LTE  | detected2
            Physical cell identity (LTE detected) - 2 | CODE    | LTE  | detected2
            Neighbor1_EARFCN                          | CHANNEL | LTE  | neighbour1
            N01 RSCP                                  | LEVEL   | UMTS | neighbour1
            NeighbourPci3                             | CODE    | LTE  | neighbour3
            RSRP cellule voisine 2 (5G)               | LEVEL   | NR   | neighbour2
            Categorized RSCP:A1                       | LEVEL   | UMTS | ''
            Categorized PSC:M2                        | CODE    | UMTS | monitored2
            [NR] Scanned 4 ARFCN                      | CHANNEL | NR   | scanned4
            """)
    void aNameIsUnderstoodByItsParts(String name, Meaning meaning, Technology technology, String group) {
        assertThat(Vocabulary.column(0, name).orElseThrow())
                .extracting(Column::meaning, Column::technology, Column::group, Column::serving)
                .containsExactly(meaning, technology, group, group.isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Serving cell latitude", "RSRQ (LTE detected) - 1", "Neighbour count"})
    void aNameThatIsNoReadingOfOneCellIsNotTakenForOne(String name) {
        assertThat(Vocabulary.column(0, name)).isEmpty();
    }

    @Test
    void numberedNeighboursAndAnNrCellInOneRowAreCellsOfTheirOwn() {
        String table =
                "Latitude,Longitude,PCI (LTE pcell),RSRP (LTE pcell),PCI (NR SpCell),RSRP (NR SpCell),PCI (LTE detected) - 1,RSRP (LTE detected) - 1\n"
                        + Drives.rows("%2$s,%3$s,120,-84,641,-90,17,-79");
        assertThat(Drives.assess(table).cells())
                .extracting(cell -> cell.name() + " " + cell.servingReadings())
                .containsExactlyInAnyOrder("lte--120 12", "nr--641 12", "lte--17 0");
    }
}
