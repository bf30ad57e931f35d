package org.envalira.border;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import org.envalira.testing.Drives;
import org.envalira.testing.Needs;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

class BorderTest {
    private static final Border BORDER = Drives.BORDER;

    @Test
    void agreesWithAnIndependentSurveyOnCountryAndDistance() throws IOException {
        List<String> points = Files.readAllLines(Needs.shared("border/points.csv"));

        assertThat(points.subList(1, points.size())).hasSizeGreaterThan(50).allSatisfy(line -> {
            String[] point = line.split(",");
            double latitude = Double.parseDouble(point[1]);
            double longitude = Double.parseDouble(point[2]);
            assertThat(requireNonNullElse(BORDER.countryAt(latitude, longitude), "ES"))
                    .isEqualTo(point[3]);
            assertThat(BORDER.distanceM(latitude, longitude))
                    .isCloseTo(Double.parseDouble(point[4]), within(Double.parseDouble(point[5])));
        });
    }

    @Test
    void theFileIsWhatItsToolDerives() throws Exception {
        assertThat(Files.readString(DeriveBorder.FILE)).isEqualTo(DeriveBorder.geoJson());
    }

    @Test
    void lliviaIsNeitherCountry() {
        assertThat(BORDER.countryAt(42.4645, 1.9810)).isNull();
        assertThat(BORDER.countryAt(42.5890, 1.7980)).isEqualTo("FR");
    }

    @Test
    void theIndexGivesWhatTheLibraryGives() {
        Plane plane = new Plane(new Position(42.58, 1.62));
        Coordinate[] line = BORDER.line().stream()
                .map(vertex -> plane.project(vertex.latitude(), vertex.longitude()))
                .toArray(Coordinate[]::new);
        GeometryFactory shapes = new GeometryFactory();
        IndexedFacetDistance library = new IndexedFacetDistance(shapes.createLineString(line));
        LineIndex index = new LineIndex(line);
        Random random = new Random(4);
        for (int i = 0; i < 5000; i++) {
            Coordinate point = new Coordinate(random.nextGaussian() * 12_000, random.nextGaussian() * 8000);
            assertThat(index.distance(point.x, point.y))
                    .isCloseTo(library.distance(shapes.createPoint(point)), within(1e-6));
        }
    }

    @Test
    void theInnerLineIsItsDepthFromTheBorderOnTheEllipsoid() {
        Position inner = BORDER.lineInside("AD", 2500).get(0).get(10);

        assertThat(BORDER.countryAt(inner.latitude(), inner.longitude())).isEqualTo("AD");
        assertThat(BORDER.line().stream()
                        .mapToDouble(vertex -> Geodesic.WGS84.Inverse(
                                        inner.latitude(), inner.longitude(), vertex.latitude(), vertex.longitude())
                                .s12)
                        .min()
                        .orElseThrow())
                .isCloseTo(2500, within(10.0));
    }
}
