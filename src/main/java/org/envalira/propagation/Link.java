package org.envalira.propagation;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

/**
 * All that the method needs besides the ground.
 *
 * @param f the frequency, from 0.03 to 6 GHz
 * @param p the percentage of the year during which the field is stronger than the result, from 1 to 50
 * @param pL the percentage of locations at which it is stronger
 * @param sigma the spread between locations
 */
public record Link(
        double f, double p, double pL, double sigma, boolean vertical, End transmitter, End receiver, Air air) {
    private static final double FAR_INLAND_KM = 500;

    /**
     * One end of the path.
     *
     * @param heightM of the antenna above the ground
     * @param coastKm to the coast, along the path
     */
    public record End(double latitude, double longitude, double heightM, double coastKm) {
        public static End inland(double latitude, double longitude, double heightM) {
            return new End(latitude, longitude, heightM, FAR_INLAND_KM);
        }
    }

    /**
     * The refractivity of a region's air.
     *
     * @param deltaN its fall in the first kilometre of height
     * @param n0 at sea level
     */
    public record Air(double deltaN, double n0) {
        public static final Air PYRENEES = new Air(43.1, 328.3);
    }

    /** Vertically polarised, and for half of the locations. */
    public static Link median(double f, double p, End transmitter, End receiver, Air air) {
        return new Link(f, p, 50, 0, true, transmitter, receiver, air);
    }

    /** The wavelength in m. */
    double lambda() {
        return 0.2998 / f;
    }

    /** Of the receiver, in radians clockwise from true north. */
    public double bearing() {
        double from = toRadians(transmitter.latitude);
        double to = toRadians(receiver.latitude);
        double turn = toRadians(receiver.longitude - transmitter.longitude);
        return atan2(sin(turn) * cos(to), cos(from) * sin(to) - sin(from) * cos(to) * cos(turn));
    }
}
