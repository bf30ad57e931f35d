package org.envalira.border;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.envalira.border.Territories.Territory;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The line between two countries, and their territories. The line is open: it ends where a third country begins, so
 * the country of a point is decided by territory, never by its side of the line.
 */
public final class Border {

    private static final int NEAR_M = 50_000;
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private final List<Position> line;
    private final Plane plane;
    private final LineString flatLine;
    private final LineIndex index;
    private final Territories territories;

    private Border(Coordinate[] vertices, List<Territory> territories) {
        this.line = Arrays.stream(vertices).map(Border::position).toList();
        this.plane = new Plane(
                position(SHAPES.createLineString(vertices).getEnvelopeInternal().centre()));
        this.flatLine = SHAPES.createLineString(Arrays.stream(vertices)
                .map(vertex -> plane.project(vertex.y, vertex.x))
                .toArray(Coordinate[]::new));
        this.index = new LineIndex(flatLine.getCoordinates());
        this.territories = new Territories(territories);
    }

    /** From a FeatureCollection of one LineString, and a MultiPolygon with a {@code country} property for each side. */
    public static Border read(InputStream geoJson) {
        Coordinate[] vertices = {};
        List<Territory> territories = new ArrayList<>();
        for (JsonNode feature : JsonMapper.shared().readTree(geoJson).path("features")) {
            JsonNode coordinates = feature.path("geometry").path("coordinates");
            if (feature.path("properties").has("country")) {
                Geometry shape = SHAPES.createMultiPolygon(
                        coordinates.valueStream().map(Border::polygon).toArray(Polygon[]::new));
                territories.add(
                        new Territory(feature.path("properties").path("country").asString(), shape));
            } else {
                vertices = vertices(coordinates);
            }
        }
        if (vertices.length < 2 || territories.size() != 2) {
            throw new IllegalArgumentException("A border file needs one line and two territories");
        }
        return new Border(vertices, territories);
    }

    private static Polygon polygon(JsonNode rings) {
        LinearRing[] all = rings.valueStream()
                .map(ring -> SHAPES.createLinearRing(vertices(ring)))
                .toArray(LinearRing[]::new);
        return SHAPES.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
    }

    private static Coordinate[] vertices(JsonNode positions) {
        return positions
                .valueStream()
                .map(pair -> new Coordinate(pair.get(0).asDouble(), pair.get(1).asDouble()))
                .toArray(Coordinate[]::new);
    }

    private static Position position(Coordinate degrees) {
        return new Position(degrees.y, degrees.x);
    }

    /**
     * The same two countries, divided by another line.
     *
     * @throws IllegalArgumentException if the line does not divide them
     */
    public Border redrawn(List<Position> newLine) {
        Coordinate[] vertices = newLine.stream()
                .map(vertex -> new Coordinate(vertex.longitude(), vertex.latitude()))
                .toArray(Coordinate[]::new);
        List<Geometry> shapes = Redrawing.divide(
                territories.all().get(0).shape(), territories.all().get(1).shape(), vertices);
        return new Border(
                vertices,
                IntStream.range(0, 2)
                        .mapToObj(side ->
                                new Territory(territories.all().get(side).country(), shapes.get(side)))
                        .toList());
    }

    /** How far the other line strays from this one, at most. */
    public double furthestM(List<Position> other) {
        return other.stream()
                .mapToDouble(vertex -> distanceM(vertex.latitude(), vertex.longitude()))
                .max()
                .orElse(0);
    }

    /** Null in any third country. */
    public @Nullable String countryAt(double latitude, double longitude) {
        return territories.countryAt(latitude, longitude);
    }

    public double distanceM(double latitude, double longitude) {
        if (!plane.covers(latitude, longitude)) {
            return plane.metresFromOrigin(latitude, longitude);
        }
        Coordinate point = plane.project(latitude, longitude);
        return index.distance(point.x, point.y);
    }

    public boolean isNear(double latitude, double longitude) {
        return distanceM(latitude, longitude) <= NEAR_M;
    }

    /** Far from the border as it stands, and near it the other way round. */
    public boolean looksSwapped(double latitude, double longitude) {
        return !isNear(latitude, longitude)
                && Math.abs(longitude) <= 90
                && isNear(/* latitude= */ longitude, /* longitude= */ latitude);
    }

    public List<Position> line() {
        return line;
    }

    /** The rings that bound a country, for a map. */
    public List<List<Position>> outline(String country) {
        Geometry rings = territories.all().stream()
                .filter(territory -> territory.country().equals(country))
                .findFirst()
                .orElseThrow()
                .shape()
                .getBoundary();
        return IntStream.range(0, rings.getNumGeometries())
                .mapToObj(ring -> Arrays.stream(rings.getGeometryN(ring).getCoordinates())
                        .map(Border::position)
                        .toList())
                .toList();
    }

    /** The line that runs at a depth inside a country, in pieces where a third country cuts it. */
    public List<List<Position>> lineInside(String country, double depthM) {
        List<List<Position>> pieces = new ArrayList<>();
        List<Position> piece = new ArrayList<>();
        for (Coordinate vertex :
                ((Polygon) flatLine.buffer(depthM, 32)).getExteriorRing().getCoordinates()) {
            Position position = plane.unproject(vertex);
            if (country.equals(countryAt(position.latitude(), position.longitude()))) {
                piece.add(position);
            } else if (!piece.isEmpty()) {
                pieces.add(piece);
                piece = new ArrayList<>();
            }
        }
        pieces.add(piece);
        return pieces.stream().filter(positions -> positions.size() > 1).toList();
    }
}
