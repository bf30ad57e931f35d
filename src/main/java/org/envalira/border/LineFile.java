package org.envalira.border;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.linemerge.LineMerger;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An official border line, as GeoJSON: one line, or pieces that join into one. */
public final class LineFile {
    private static final int MOST_MEGABYTES = 10;
    private static final int MOST_VERTICES = 50_000;
    private static final int FURTHEST_M = 5000;

    private LineFile() {}

    /** It must run along the whole of the present border. */
    public static List<Position> read(Upload file, Border present) {
        file.requireAtMost(MOST_MEGABYTES);
        LineMerger pieces = new LineMerger();
        try (InputStream json = file.open()) {
            collect(JsonMapper.shared().readTree(json), pieces);
        } catch (IOException | JacksonException | IllegalArgumentException malformed) {
            throw Refusal.invalid("file", "line.not-geojson");
        }
        Collection<?> lines = pieces.getMergedLineStrings();
        if (lines.size() != 1
                || !(lines.iterator().next() instanceof LineString line)
                || line.isClosed()
                || !line.isSimple()) {
            throw Refusal.invalid("file", "line.not-one", lines.size());
        }
        if (line.getNumPoints() > MOST_VERTICES) {
            throw Refusal.tooLarge("file", "line.too-fine", MOST_VERTICES);
        }
        List<Position> positions = Arrays.stream(line.getCoordinates())
                .map(vertex -> new Position(vertex.y, vertex.x))
                .toList();
        if (!line.getEnvelopeInternal().intersects(new Coordinate(-180, -90), new Coordinate(180, 90))
                || !(present.furthestM(positions) <= FURTHEST_M)) {
            throw Refusal.invalid("file", "line.elsewhere", FURTHEST_M / 1000);
        }
        if (!divides(positions, present)) {
            throw Refusal.invalid("file", "line.partial");
        }
        return positions;
    }

    private static boolean divides(List<Position> line, Border present) {
        try {
            return present.redrawn(line).furthestM(present.line()) <= FURTHEST_M;
        } catch (IllegalArgumentException | TopologyException undivided) {
            return false;
        }
    }

    private static void collect(JsonNode node, LineMerger pieces) {
        switch (node.path("type").asString("")) {
            case "FeatureCollection" -> node.path("features").forEach(feature -> collect(feature, pieces));
            case "GeometryCollection" -> node.path("geometries").forEach(geometry -> collect(geometry, pieces));
            case "Feature" -> collect(node.path("geometry"), pieces);
            case "MultiLineString" -> node.path("coordinates").forEach(piece -> pieces.add(lineOf(piece)));
            case "LineString" -> pieces.add(lineOf(node.path("coordinates")));
            default -> {}
        }
    }

    private static LineString lineOf(JsonNode positions) {
        return new GeometryFactory()
                .createLineString(positions
                        .valueStream()
                        .map(pair -> new Coordinate(
                                pair.required(0).asDouble(), pair.required(1).asDouble()))
                        .toArray(Coordinate[]::new));
    }
}
