package org.envalira.propagation;

import static java.lang.Math.max;
import static java.lang.Math.min;

/** A straight line that stands for the ground, by its heights under the two antennas. */
record GroundLine(double underTransmitter, double underReceiver) {
    /** By least squares. [83 to 86] */
    static GroundLine fittedTo(PathProfile ground) {
        double[] x = ground.x;
        double[] h = ground.h;
        double v1 = 0;
        double v2 = 0;
        for (int i = 1; i <= ground.last; i++) {
            double step = x[i] - x[i - 1];
            v1 += step * (h[i] + h[i - 1]);
            v2 += step * (h[i] * (2 * x[i] + x[i - 1]) + h[i - 1] * (x[i] + 2 * x[i - 1]));
        }
        double d = ground.d;
        return new GroundLine((2 * v1 * d - v2) / (d * d), (v2 - v1 * d) / (d * d));
    }

    /** Lowered by the highest obstacle. [87 to 89] */
    GroundLine forDiffraction(RadioPath path) {
        PathProfile ground = path.ground;
        double slope = (path.hrs - path.hts) / ground.d;
        double hobs = 0;
        double alphaT = 0;
        double alphaR = 0;
        for (int i = 1; i < ground.last; i++) {
            double over = ground.h[i] - path.hts - slope * ground.x[i];
            if (over > hobs) {
                hobs = over;
            }
            if (over * path.perX[i] > alphaT) {
                alphaT = over * path.perX[i];
            }
            if (over * path.perRest[i] > alphaR) {
                alphaR = over * path.perRest[i];
            }
        }
        double share = hobs > 0 ? hobs / (alphaT + alphaR) : 0;
        return new GroundLine(underTransmitter - share * alphaT, underReceiver - share * alphaR).notAbove(ground);
    }

    /** At neither end. [89, 90] */
    GroundLine notAbove(PathProfile ground) {
        return new GroundLine(min(underTransmitter, ground.h[0]), min(underReceiver, ground.h[ground.last]));
    }

    /** hm: how far the ground rises above it between the horizons. [91, 93] */
    double roughness(PathProfile ground, Horizons horizons) {
        double slope = (underReceiver - underTransmitter) / ground.d;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = min(horizons.it(), horizons.ir()); i <= max(horizons.it(), horizons.ir()); i++) {
            double over = ground.h[i] - underTransmitter - slope * ground.x[i];
            if (over > highest) {
                highest = over;
            }
        }
        return highest;
    }
}
