package org.envalira.border;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Cuts the land of two countries along a new line. Their frontiers with third countries stay. */
final class Redrawing {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    /** About a metre: enough to close the cracks between two outlines, and to carry a line's end across an edge. */
    private static final double HAIR_DEGREES = 1e-5;

    private static final double LEAST_KEPT = 0.8;

    private Redrawing() {}

    static List<Geometry> divide(Geometry one, Geometry other, Coordinate[] line) {
        Geometry land = OverlayNGRobust.union(List.of(one, other)).buffer(HAIR_DEGREES, 1);
        Geometry edge = land.getBoundary();
        Polygonizer cutter = new Polygonizer();
        cutter.add(OverlayNGRobust.union(List.of(
                edge, SHAPES.createLineString(line), toEdge(line[0], edge), toEdge(line[line.length - 1], edge))));
        List<List<Polygon>> sides = List.of(new ArrayList<>(), new ArrayList<>());
        for (Object found : PolygonExtracter.getPolygons(cutter.getGeometry())) {
            if (found instanceof Polygon piece && land.contains(piece.getInteriorPoint())) {
                sides.get(piece.intersection(one).getArea() > piece.getArea() / 2 ? 0 : 1)
                        .add(piece);
            }
        }
        List<Geometry> shapes = sides.stream()
                .<Geometry>map(pieces -> SHAPES.createMultiPolygon(pieces.toArray(Polygon[]::new)))
                .toList();
        if (shapes.get(0).getArea() < LEAST_KEPT * one.getArea()
                || shapes.get(1).getArea() < LEAST_KEPT * other.getArea()) {
            throw new IllegalArgumentException("The line does not divide the two countries");
        }
        return shapes;
    }

    private static Geometry toEdge(Coordinate end, Geometry edge) {
        Coordinate nearest = DistanceOp.nearestPoints(edge, SHAPES.createPoint(end))[0];
        double stretch = 1 + HAIR_DEGREES / Math.max(end.distance(nearest), HAIR_DEGREES / 1000);
        return SHAPES.createLineString(new Coordinate[] {
            end, new Coordinate(end.x + (nearest.x - end.x) * stretch, end.y + (nearest.y - end.y) * stretch)
        });
    }
}
