package org.envalira.propagation;

import static java.lang.Math.cbrt;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;

/** The loss of a signal that is carried by a duct or reflected by a layer of the air. */
record Ducting(RadioPath path, Horizons horizons) {
    /** Lba. [46, 50] */
    double loss(GroundLine fitted) {
        double ae = path.climate.ae();
        double gamma = 0.00005 * ae * cbrt(path.link.f()); // [51]
        double angle = 1000 * path.ground.d / ae
                + min(horizons.thetaT(), 0.1 * horizons.dlt())
                + min(horizons.thetaR(), 0.1 * horizons.dlr()); // [52]
        return coupling() + gamma * angle + overTime(fitted.notAbove(path.ground));
    }

    /** Af: between the antennas and the duct. [47] */
    private double coupling() {
        double f = path.link.f();
        double lowFrequency = f < 0.5 ? 45.375 - 137 * f + 92.5 * f * f : 0;
        return 102.45
                + 20 * log10(f * (horizons.dlt() + horizons.dlr()))
                + lowFrequency
                + shielding(horizons.thetaT(), horizons.dlt())
                + shielding(horizons.thetaR(), horizons.dlr())
                + overSea(path.link.transmitter().coastKm(), horizons.dlt(), path.hts)
                + overSea(path.link.receiver().coastKm(), horizons.dlr(), path.hrs);
    }

    /** As: by the ground around one end. [48] */
    private double shielding(double theta, double dl) {
        double f = path.link.f();
        double u = theta - 0.1 * dl;
        return u > 0 ? 20 * log10(1 + 0.361 * u * sqrt(f * dl)) + 0.264 * u * cbrt(f) : 0;
    }

    /** Ac: an end near the coast couples better. [49] */
    private double overSea(double dc, double dl, double hs) {
        return path.climate.omega() >= 0.75 && dc <= dl && dc <= 5
                ? -3 * exp(-0.25 * dc * dc) * (1 + tanh(0.07 * (50 - hs)))
                : 0;
    }

    /** Ap. [53 to 56] It works with the logarithm of β, since over high mountains β itself is too small for a double. */
    private double overTime(GroundLine line) {
        double d = path.ground.d;
        double heights = sqrt(path.hts - line.underTransmitter()) + sqrt(path.hrs - line.underReceiver());
        double alpha = max(-3.4, -0.6 - 3.5e-9 * pow(d, 3.1) * path.climate.tau());
        double logMu2 = min(0, alpha * log10(500 * d * d / (path.climate.ae() * heights * heights)));
        double between = min(d - horizons.dlt() - horizons.dlr(), 40);
        double logMu3 = -0.000046 * max(0, line.roughness(path.ground, horizons) - 10) * (43 + 6 * between) / log(10);
        double logBeta = log10(path.climate.beta0()) + logMu2 + logMu3;
        double bigGamma = 1.076
                / pow(2.0058 - logBeta, 1.012)
                * exp(-(9.51 - 4.8 * logBeta + 0.198 * logBeta * logBeta) * 1e-6 * pow(d, 1.13));
        double logRatio = log10(path.link.p()) - logBeta;
        return -12 + (1.2 + 0.0037 * d) * logRatio + 12 * pow(10, logRatio * bigGamma);
    }
}
