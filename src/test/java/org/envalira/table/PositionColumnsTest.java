package org.envalira.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.envalira.border.Position;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PositionColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        LATITUDE DD¦LONGITUDE DD | 42,548¦1,742
        gps_lng¦Lat (WGS84) | 1.742¦42.548
        Latitude (degrees)¦lon_deg | 42.548¦1.742
        Lat (deg)¦Lat (min)¦Lat (sec)¦Lon (deg)¦Lon (min)¦Lon (sec) | 42¦32¦52.8¦1¦44¦31.2
        COR_NB_DG_LAT¦COR_NB_MN_LAT¦COR_CD_NS_LAT¦COR_NB_DG_LON¦COR_NB_MN_LON¦COR_CD_EW_LON | 42¦32,88¦N¦1¦44,52¦E
        lat_deg¦lat_min¦lon_deg¦lon_min¦latitude¦longitude | 42¦30¦1¦40¦42.548¦1.742
        X¦Y | 1.742¦42.548
        coordonnees | 42.548 , 1.742
        Coordonnées GPS | 42,548; 1,742
        Coordinates | (42,548, 1,742)
        Posició | 42,548 1,742
        Position | 01° 44' 31.20'' Est, 42° 32' 52.80'' Nord
        Location | 42°32'52.8"N 1°44'31.2"E
        Location | N 42 32.88, E 1 44.52
        WKT | POINT (1.742 42.548)
        geom | {"coordinates": [1.742, 42.548], "type": "Point"}
        """)
    void aPositionIsTheSameInEachSpelling(String header, String cells) {
        assertThat(read(header, cells).metresTo(new Position(42.548, 1.742))).isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "X¦Y|595741¦6159856",
                "Y_L93¦X_L93|6 159 856¦595,741",
                "coord|595741 6159856",
                "WKT|POINT(595741 6159856)"
            })
    void metresAreOnTheNationalGrid(String header, String cells) {
        assertThat(read(header, cells)).isEqualTo(new Position(42.530962, 1.732735));
    }

    @Test
    void aHemisphereInAColumnOfItsOwnGivesTheSign() {
        assertThat(read("lat¦lon deg¦lon min¦lon EW", "43¦0¦30¦W").longitude()).isEqualTo(-0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"42,548", "Soldeu", "42,5,1", ""})
    void whatIsNotSurelyAPairIsNoPosition(String cell) {
        assertThat(read("position", cell).latitude()).isNaN();
    }

    private static Position read(String header, String cells) {
        List<String> names = List.of(header.split("¦", -1));
        return new PositionColumns(
                        names, PositionNames.in(names), Drives.AGREEMENT.grid().toGrid())
                .in(new Row(2, List.of(cells.split("¦", -1))));
    }
}
