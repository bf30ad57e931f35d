package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.input.Upload;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.testing.Drives;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** KML, KMZ and GeoJSON. */
class MapFilesTest {
    private static final String DATA =
            "<ExtendedData><Data name='EARFCN'><value>6300</value></Data><Data name='PCI'><value>17</value></Data><Data name='RSRP'><value>-80.5 dBm</value></Data></ExtendedData>";

    private static List<String> cells(Assessment assessment) {
        return assessment.cells().stream()
                .map(cell -> cell.name() + " " + cell.readings())
                .toList();
    }

    static Stream<String> files() {
        return Stream.of(
                SavedFiles.kml(DATA),
                "\uFEFF\n " + SavedFiles.kml(DATA),
                SavedFiles.kml(
                        "<ExtendedData><SchemaData><SimpleData name='earfcn'>6300</SimpleData><SimpleData name='pci'>17</SimpleData><SimpleData name='rsrp'>-80,5</SimpleData></SchemaData></ExtendedData>"),
                SavedFiles.kml(
                        "<description><![CDATA[<table><tr><td>EARFCN:</td><td>6300</td></tr><tr><th>PCI</th><td>17</td></tr><tr><td>Serving Cell RSRP (dBm):</td><td><p>-80.5</p></td></tr></table>]]></description>"),
                SavedFiles.kml(
                        "<description>EARFCN = 6300&lt;br/&gt;&lt;b&gt;PCI:&lt;/b&gt; 17&lt;br&gt;RSRP:-80.5</description>"),
                SavedFiles.geoJson("'earfcn': 6300, 'pci': 17, 'rsrp': -80.5, 'note': null"),
                SavedFiles.geoJson("'serving': {'earfcn': '6300', 'pci': 17, 'rsrp': -80.5}"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void aPointsValuesAreReadWhereverTheyStand(String file) {
        assertThat(cells(Drives.assess(file))).containsExactly("lte-6300-17 12");
    }

    @Test
    void aPropertyThatOnlyTheLastPointHasIsRead() {
        String first = "<Placemark><Point><coordinates>1.7,42.5</coordinates></Point></Placemark>".repeat(200);
        Assessment assessment = Drives.assess(SavedFiles.kml(DATA).replace("<Folder>", "<Folder>" + first));

        assertThat(List.of(assessment.readings(), assessment.skipped())).containsExactly(12, 200);
    }

    @Test
    void aKmzIsReadWithoutItsIconsAndItsRouteIsNamed() {
        String kml = SavedFiles.kml(DATA)
                .replace(
                        "<Folder>",
                        "<Folder><Placemark><LineString><coordinates>1,42 2,43</coordinates></LineString></Placemark>");
        Assessment assessment =
                Drives.assess(SavedFiles.zip(Map.of("doc.kml", kml.getBytes(UTF_8), "files/dot.png", new byte[90])));

        assertThat(cells(assessment)).containsExactly("lte-6300-17 12");
        assertThat(assessment.unread().sheets()).containsExactly("LineString");
    }

    @Test
    void aMapBesideItsLogOrItsTwinIsNotCountedAgain() {
        byte[] map = SavedFiles.kml(DATA).getBytes(UTF_8);

        assertThat(Stream.of(Drives.table(17, -80.5).getBytes(UTF_8), map)
                        .map(other -> Drives.assess(SavedFiles.zip(Map.of("a", other, "b.kml", map)))))
                .allSatisfy(assessment -> assertThat(assessment.readings() + " "
                                + assessment.unread().sheets())
                        .isEqualTo("12 [b.kml]"));
    }

    @Test
    void geoJsonOnTheNationalGridIsPlaced() {
        String file =
                "{'type':'Feature','geometry':{'type':'MultiPoint','coordinates':[[595741,6159856]]},'properties':{'rsrp':-80}}"
                        .replace('\'', '"');

        assertThat(Drives.read(Upload.of("file", file.getBytes(UTF_8)))
                        .readings()
                        .position(0))
                .isEqualTo(new Position(42.530962, 1.732735));
    }
}
