package org.envalira.border;

import java.util.Optional;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.ProjectionException;
import org.locationtech.proj4j.proj.Projection;

/** A country's grid of metres, such as Lambert-93. */
public final class NationalGrid {
    /** Below this, a coordinate is no place on the grid. */
    public static final int LEAST_METRES = 10_000;

    private static final int FURTHEST_FROM_ORIGIN_M = 1_200_000;

    private final Projection projection;

    public NationalGrid(String name, String proj4) {
        projection = new CRSFactory().createFromParameters(name, proj4).getProjection();
    }

    /** Empty outside the country that the grid is for. */
    public Optional<Position> unproject(double x, double y) {
        if (!(Math.hypot(x - projection.getFalseEasting(), y - projection.getFalseNorthing()) < FURTHEST_FROM_ORIGIN_M
                || projection.getFalseNorthing() == 0)) {
            return Optional.empty();
        }
        try {
            ProjCoordinate degrees = projection.inverseProject(new ProjCoordinate(x, y), new ProjCoordinate());
            return Optional.of(new Position(Math.round(degrees.y * 1e6) / 1e6, Math.round(degrees.x * 1e6) / 1e6));
        } catch (ProjectionException outside) {
            return Optional.empty();
        }
    }
}
