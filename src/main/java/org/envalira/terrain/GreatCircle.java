package org.envalira.terrain;

import org.envalira.border.Position;

/** The shortest way between two positions, on a sphere of 6371 km. */
public final class GreatCircle {
    private static final double EARTH_KM = 6371;

    private final Vector from;
    private final Vector to;
    private final double angle;

    private record Vector(double x, double y, double z) {
        static Vector of(Position position) {
            double latitude = Math.toRadians(position.latitude());
            double longitude = Math.toRadians(position.longitude());
            return new Vector(
                    Math.cos(latitude) * Math.cos(longitude),
                    Math.cos(latitude) * Math.sin(longitude),
                    Math.sin(latitude));
        }
    }

    public GreatCircle(Position start, Position end) {
        from = Vector.of(start);
        to = Vector.of(end);
        double x = from.y * to.z - from.z * to.y;
        double y = from.z * to.x - from.x * to.z;
        double z = from.x * to.y - from.y * to.x;
        angle = Math.atan2(Math.sqrt(x * x + y * y + z * z), from.x * to.x + from.y * to.y + from.z * to.z);
    }

    public double lengthKm() {
        return EARTH_KM * angle;
    }

    /** After a share of the way, from 0 to 1. */
    public Position at(double share) {
        double ofStart = angle == 0 ? 1 : Math.sin((1 - share) * angle);
        double ofEnd = Math.sin(share * angle);
        double x = ofStart * from.x + ofEnd * to.x;
        double y = ofStart * from.y + ofEnd * to.y;
        return new Position(
                Math.toDegrees(Math.atan2(ofStart * from.z + ofEnd * to.z, Math.sqrt(x * x + y * y))),
                Math.toDegrees(Math.atan2(y, x)));
    }
}
