package org.envalira.propagation;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

/** A profile with an antenna at each end. */
final class RadioPath {
    final PathProfile ground;
    final Link link;
    final Climate climate;

    /** The antennas' heights above the sea. */
    final double hts;

    final double hrs;

    /** 1 / x and 1 / (d − x) at the inner points. Ten passes over the profile need them, and dividing is slow. */
    final double[] perX;

    final double[] perRest;

    RadioPath(PathProfile ground, Link link) {
        this.ground = ground;
        this.link = link;
        this.climate = Climate.of(ground, link);
        this.hts = ground.h[0] + link.transmitter().heightM();
        this.hrs = ground.h[ground.last] + link.receiver().heightM();
        this.perX = new double[ground.last];
        this.perRest = new double[ground.last];
        for (int i = 1; i < ground.last; i++) {
            perX[i] = 1 / ground.x[i];
            perRest[i] = 1 / (ground.d - ground.x[i]);
        }
    }

    /** ν: how far something at a distance reaches into the ray, given its height over the ray. */
    double nu(double x, double overRay) {
        return overRay * sqrt(0.002 * ground.d / (link.lambda() * x * (ground.d - x)));
    }

    /** A height at an inner point, over the ray between two end heights, on an Earth of some radius. */
    double overRay(int i, double y, double z1, double z2, double a) {
        double x = ground.x[i];
        return y + 500 / a * x * (ground.d - x) - z1 - (z2 - z1) / ground.d * x;
    }

    /** The inner point with the largest ν; on a tie, the one nearest the receiver. It compares signed squares, which need no root. */
    int deepestInRay(double[] y, double z1, double z2, double a) {
        int deepest = 1;
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < ground.last; i++) {
            double over = overRay(i, y[i], z1, z2, a);
            double signedSquare = over * abs(over) * perX[i] * perRest[i];
            if (signedSquare >= largest) {
                largest = signedSquare;
                deepest = i;
            }
        }
        return deepest;
    }
}
