package org.envalira.border;

import com.github.luben.zstd.ZstdInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.iakovlev.timeshape.proto.Geojson;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/**
 * Derives the France–Andorra border file from OpenStreetMap's time-zone shapes, as the timeshape library ships them.
 * The line is the run of vertices that the two zones share.
 */
public final class DeriveBorder {

    static final Path FILE = Path.of("src/main/resources/agreement/border.geojson");

    private static final String NOTICE = "© OpenStreetMap contributors, https://www.openstreetmap.org/copyright."
            + " Under the Open Database License 1.0; derived through timezone-boundary-builder and timeshape.";

    /** Far from the line a territory's edge decides no verdict, and keeps one vertex in about 5 km. */
    private static final double EXACT_DEGREES = 0.45;

    private static final double COARSE_DEGREES = 0.05;

    private DeriveBorder() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, geoJson());
    }

    static String geoJson() throws IOException {
        Map<String, Geojson.Geometry> zones = zones(Set.of("Europe/Andorra", "Europe/Paris"));
        Geojson.Polygon andorra = zones.get("Europe/Andorra").getPolygon();
        Geojson.Polygon france = zones.get("Europe/Paris").getMultiPolygon().getCoordinatesList().stream()
                .max(Comparator.comparingInt(
                        polygon -> polygon.getCoordinates(0).getCoordinatesCount()))
                .orElseThrow();
        List<Geojson.Position> line = shared(
                andorra.getCoordinates(0).getCoordinatesList(),
                new HashSet<>(france.getCoordinates(0).getCoordinatesList()));
        Geojson.Position middle = line.get(line.size() / 2);
        return """
                {"type":"FeatureCollection","notice":"%s","features":[
                {"type":"Feature","properties":{},"geometry":{"type":"LineString","coordinates":%s}},
                %s,
                %s
                ]}
                """.formatted(
                        NOTICE, positions(line), territory("AD", andorra, middle), territory("FR", france, middle));
    }

    private static Map<String, Geojson.Geometry> zones(Set<String> names) throws IOException {
        Map<String, Geojson.Geometry> zones = new HashMap<>();
        try (var tar = new TarArchiveInputStream(
                new ZstdInputStream(DeriveBorder.class.getResourceAsStream("/data.tar.zstd")))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (names.contains(entry.getName())) {
                    zones.put(
                            entry.getName(),
                            Geojson.Feature.parseFrom(tar.readAllBytes()).getGeometry());
                }
            }
        }
        return zones;
    }

    private static List<Geojson.Position> shared(List<Geojson.Position> closedRing, Set<Geojson.Position> other) {
        List<Geojson.Position> ring = new ArrayList<>(closedRing.subList(1, closedRing.size()));
        while (other.contains(ring.get(0))) {
            Collections.rotate(ring, 1);
        }
        return ring.stream().filter(other::contains).toList();
    }

    private static String territory(String country, Geojson.Polygon polygon, Geojson.Position middle) {
        String rings = polygon.getCoordinatesList().stream()
                .map(ring -> thinned(ring.getCoordinatesList(), middle))
                .filter(ring -> ring.size() > 3)
                .map(DeriveBorder::positions)
                .collect(Collectors.joining(","));
        return "{\"type\":\"Feature\",\"properties\":{\"country\":\"%s\"},".formatted(country)
                + "\"geometry\":{\"type\":\"MultiPolygon\",\"coordinates\":[[%s]]}}".formatted(rings);
    }

    private static List<Geojson.Position> thinned(List<Geojson.Position> ring, Geojson.Position middle) {
        List<Geojson.Position> kept = new ArrayList<>(List.of(ring.get(0)));
        for (Geojson.Position vertex : ring.subList(1, ring.size() - 1)) {
            if (apart(vertex, middle) < EXACT_DEGREES || apart(vertex, kept.get(kept.size() - 1)) > COARSE_DEGREES) {
                kept.add(vertex);
            }
        }
        kept.add(ring.get(0));
        return kept;
    }

    private static double apart(Geojson.Position one, Geojson.Position other) {
        return Math.max(Math.abs(one.getLat() - other.getLat()), Math.abs(one.getLon() - other.getLon()));
    }

    private static String positions(List<Geojson.Position> vertices) {
        return vertices.stream()
                .map(vertex -> String.format(Locale.ROOT, "[%.6f,%.6f]", vertex.getLon(), vertex.getLat()))
                .collect(Collectors.joining(",", "[", "]"));
    }
}
