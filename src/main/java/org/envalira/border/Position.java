package org.envalira.border;

import java.util.Locale;

/** WGS84 degrees. */
public record Position(double latitude, double longitude) {
    /** For positions within some tens of kilometres. */
    public double metresTo(Position other) {
        double middle = (latitude + other.latitude) / 2;
        return Math.hypot(
                (other.latitude - latitude) * Plane.metresPerDegreeNorth(middle),
                (other.longitude - longitude) * Plane.metresPerDegreeEast(middle));
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.5f, %.5f", latitude, longitude);
    }
}
