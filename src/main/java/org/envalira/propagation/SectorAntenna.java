package org.envalira.propagation;

import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.rint;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.envalira.propagation.Curves.square;

/**
 * The three-sector pattern of 3GPP TR 36.814, table A.2.1.1-2. Angles are in degrees, and tilts are positive downwards.
 *
 * @param mechanicalTilt turns the whole antenna, and so lifts its back
 * @param horizontalWidth between the half-power points
 */
public record SectorAntenna(
        double azimuth, double tilt, double mechanicalTilt, double horizontalWidth, double verticalWidth) {
    public static final int USUAL_HORIZONTAL_WIDTH = 70;
    public static final int USUAL_VERTICAL_WIDTH = 10;

    private static final double DEEPEST_DB = 25;
    private static final double DEEPEST_VERTICAL_DB = 20;

    private record Losses(double horizontal, double vertical) {}

    public SectorAntenna aimed(double newAzimuth, double newTilt) {
        return new SectorAntenna(newAzimuth, newTilt, mechanicalTilt, horizontalWidth, verticalWidth);
    }

    /**
     * Below the power on the beam's axis, in dB.
     *
     * @param depression of the ray below the horizontal. With NaN, which is "unknown", the ray is taken to lie in the beam.
     */
    public double attenuation(double bearing, double depression) {
        Losses losses = towards(bearing, depression);
        return min(losses.horizontal + min(losses.vertical, DEEPEST_VERTICAL_DB), DEEPEST_DB);
    }

    /** Whether the pattern is flat there, where a real antenna has lobes and nulls. */
    public boolean isFlatTowards(double bearing, double depression) {
        Losses losses = towards(bearing, depression);
        return losses.vertical >= DEEPEST_VERTICAL_DB || losses.horizontal + losses.vertical >= DEEPEST_DB;
    }

    private Losses towards(double bearing, double depression) {
        double aside = bearing - azimuth - 360 * rint((bearing - azimuth) / 360);
        double down = Double.isNaN(depression) ? tilt : depression;
        if (mechanicalTilt != 0 && !Double.isNaN(depression)) {
            double turn = toRadians(mechanicalTilt);
            double forward = cos(toRadians(down)) * cos(toRadians(aside));
            double sideways = cos(toRadians(down)) * sin(toRadians(aside));
            double below = sin(toRadians(down));
            down = toDegrees(asin(below * cos(turn) - forward * sin(turn)));
            aside = toDegrees(atan2(sideways, forward * cos(turn) + below * sin(turn)));
        }
        return new Losses(12 * square(aside / horizontalWidth), 12 * square((down - tilt) / verticalWidth));
    }
}
