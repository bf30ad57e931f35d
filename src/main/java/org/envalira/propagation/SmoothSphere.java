package org.envalira.propagation;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.cbrt;
import static java.lang.Math.cos;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.envalira.propagation.Curves.square;

/** The loss over an Earth without hills, between antennas at two heights. */
record SmoothSphere(RadioPath path, double z1, double z2) {
    /** For some effective radius. [22 to 27] */
    double loss(double a) {
        double d = path.ground.d;
        if (d >= sqrt(2 * a) * (sqrt(0.001 * z1) + sqrt(0.001 * z2))) {
            return firstTerm(a);
        }
        double c = (z1 - z2) / (z1 + z2);
        double k = 250 * d * d / (a * (z1 + z2));
        double w =
                2 * sqrt((k + 1) / (3 * k)) * cos(PI / 3 + acos(1.5 * c * sqrt(3 * k / (square(k + 1) * (k + 1)))) / 3);
        double d1 = d * (1 + w) / 2;
        double d2 = d - d1;
        double hse = ((z1 - 500 * d1 * d1 / a) * d2 + (z2 - 500 * d2 * d2 / a) * d1) / d;
        double hreq = 17.456 * sqrt(d1 * d2 * path.link.lambda() / d);
        return hse > hreq ? 0 : (1 - hse / hreq) * max(0, firstTerm(500 * square(d / (sqrt(z1) + sqrt(z2)))));
    }

    /** Land and sea, by their shares. [28] */
    private double firstTerm(double a) {
        double omega = path.climate.omega();
        return (1 - omega) * firstTerm(a, 22, 0.003) + (omega > 0 ? omega * firstTerm(a, 80, 5) : 0);
    }

    /** [29 to 36] */
    private double firstTerm(double a, double permittivity, double conductivity) {
        double f = path.link.f();
        double conduction = square(18 * conductivity / f);
        double horizontal = 0.036 / cbrt(a * f) / sqrt(sqrt(square(permittivity - 1) + conduction));
        double k = path.link.vertical() ? horizontal * sqrt(square(permittivity) + conduction) : horizontal;
        double k2 = k * k;
        double b = (1 + 1.6 * k2 + 0.67 * k2 * k2) / (1 + 4.5 * k2 + 1.53 * k2 * k2);
        double x = 21.88 * b * cbrt(f / (a * a)) * path.ground.d;
        double distanceTerm = x >= 1.6 ? 11 + 10 * log10(x) - 17.6 * x : -20 * log10(x) - 5.6488 * pow(x, 1.425);
        double perMetre = 0.9575 * b * b * cbrt(f * f / a);
        double leastGain = 2 + 20 * log10(k);
        return -distanceTerm - max(leastGain, heightGain(perMetre * z1)) - max(leastGain, heightGain(perMetre * z2));
    }

    /** [34] */
    private static double heightGain(double w) {
        return w > 2 ? 17.6 * sqrt(w - 1.1) - 5 * log10(w - 1.1) - 8 : 20 * log10(w + 0.1 * w * w * w);
    }
}
