package org.envalira.propagation;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How the air along a path bends rays.
 *
 * @param omega the share of the path that is over the sea
 * @param tau grows with the longest inland run
 * @param beta0 the percentage of time with ducts
 * @param ae the Earth's median effective radius
 */
record Climate(double omega, double tau, double beta0, double ae) {
    static final double EARTH_KM = 6371;

    /** The effective radius for beta0 % of the time. [7b] */
    static final double A_BETA = 3 * EARTH_KM;

    static Climate of(PathProfile ground, Link link) {
        double sea = 0;
        double dtm = ground.d;
        double dlm = ground.d;
        if (ground.zones != null) {
            PathProfile.Zone[] zones = ground.zones;
            sea = IntStream.rangeClosed(0, ground.last)
                    .filter(i -> zones[i] == PathProfile.Zone.SEA)
                    .mapToDouble(ground::lengthOwnedBy)
                    .sum();
            dtm = longestRun(ground, i -> zones[i] != PathProfile.Zone.SEA);
            dlm = longestRun(ground, i -> zones[i] == PathProfile.Zone.INLAND);
        }
        double tau = 1 - exp(-0.000412 * pow(dlm, 2.41)); // [3]
        double mu1 = min(1, pow(pow(10, -dtm / (16 - 6.6 * tau)) + pow(10, -5 * (0.496 + 0.354 * tau)), 0.2)); // [2]
        double phi = abs(middleLatitude(ground.d, link));
        double beta0 = phi <= 70
                ? pow(10, 1.67 - 0.015 * phi) * mu1 * pow(mu1, -0.935 + 0.0176 * phi)
                : 4.17 * mu1 * pow(mu1, 0.3); // [4, 5]
        return new Climate(
                sea / ground.d, tau, beta0, EARTH_KM * 157 / (157 - link.air().deltaN()));
    }

    private static double longestRun(PathProfile ground, IntPredicate belongs) {
        double longest = 0;
        double run = 0;
        for (int i = 0; i <= ground.last; i++) {
            run = belongs.test(i) ? run + ground.lengthOwnedBy(i) : 0;
            longest = max(longest, run);
        }
        return longest;
    }

    /** Half the profile's length from the transmitter, which need not be halfway to the receiver's position. */
    private static double middleLatitude(double d, Link link) {
        double from = toRadians(link.transmitter().latitude());
        double delta = d / (2 * EARTH_KM);
        return toDegrees(asin(sin(from) * cos(delta) + cos(from) * sin(delta) * cos(link.bearing())));
    }
}
