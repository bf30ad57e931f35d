package org.envalira.border;

import org.locationtech.jts.geom.Coordinate;

/**
 * A flat map in metres that touches the WGS84 ellipsoid at one point. Within 100 km of that point, lengths on it are
 * true to about one part in ten thousand.
 */
public final class Plane {

    private static final double RADIUS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    private final Position origin;
    private final double sinOrigin;
    private final double cosOrigin;
    private final double originNorth;

    Plane(Position origin) {
        this.origin = origin;
        sinOrigin = Math.sin(Math.toRadians(origin.latitude()));
        cosOrigin = Math.cos(Math.toRadians(origin.latitude()));
        originNorth = -normal(sinOrigin) * ECCENTRICITY_SQUARED * sinOrigin * cosOrigin;
    }

    private static double normal(double sinLatitude) {
        return RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
    }

    Coordinate project(double latitude, double longitude) {
        double sin = Math.sin(Math.toRadians(latitude));
        double cos = Math.sqrt(1 - sin * sin);
        double turn = Math.toRadians(longitude - origin.longitude());
        double normal = normal(sin);
        double north = normal * ((1 - ECCENTRICITY_SQUARED) * sin * cosOrigin - cos * Math.cos(turn) * sinOrigin);
        return new Coordinate(normal * cos * Math.sin(turn), north - originNorth);
    }

    Position unproject(Coordinate point) {
        double latitude = origin.latitude();
        double longitude = origin.longitude();
        for (int round = 0; round < 5; round++) {
            Coordinate reached = project(latitude, longitude);
            latitude += (point.y - reached.y) / metresPerDegreeNorth(latitude);
            longitude += (point.x - reached.x) / metresPerDegreeEast(latitude);
        }
        return new Position(latitude, longitude);
    }

    boolean covers(double latitude, double longitude) {
        return Math.abs(latitude - origin.latitude()) < 3 && Math.abs(longitude - origin.longitude()) < 3;
    }

    /** Along a great circle, for points that the plane does not cover. */
    double metresFromOrigin(double latitude, double longitude) {
        double phi = Math.toRadians(latitude);
        double cosAngle = sinOrigin * Math.sin(phi)
                + cosOrigin * Math.cos(phi) * Math.cos(Math.toRadians(longitude - origin.longitude()));
        return RADIUS_M * Math.acos(Math.max(-1, Math.min(1, cosAngle)));
    }

    public static double metresPerDegreeNorth(double latitude) {
        double normal = normal(Math.sin(Math.toRadians(latitude)));
        return Math.toRadians(normal * normal * normal * (1 - ECCENTRICITY_SQUARED) / (RADIUS_M * RADIUS_M));
    }

    public static double metresPerDegreeEast(double latitude) {
        double phi = Math.toRadians(latitude);
        return Math.toRadians(normal(Math.sin(phi)) * Math.cos(phi));
    }
}
