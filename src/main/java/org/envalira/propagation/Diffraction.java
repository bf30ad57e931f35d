package org.envalira.propagation;

import static java.lang.Math.exp;
import static java.lang.Math.max;

/** The loss over the ground: its obstacles as one edge, and the Earth's bulge as far as that edge misses it. */
final class Diffraction {
    private final RadioPath path;
    private final double[] level;

    /** The antennas' heights over the line that stands for the ground. [37, 38] */
    private final double hte;

    private final double hre;

    Diffraction(RadioPath path, GroundLine fitted) {
        GroundLine line = fitted.forDiffraction(path);
        this.path = path;
        this.level = new double[path.ground.last];
        this.hte = path.hts - line.underTransmitter();
        this.hre = path.hrs - line.underReceiver();
    }

    /** For an Earth of some effective radius. [39] */
    double loss(double a) {
        double sphere = new SmoothSphere(path, hte, hre).loss(a);
        double bulge = sphere > 0 ? max(0, sphere - bullington(level, hte, hre, a)) : 0;
        return bullington(path.ground.g, path.hts, path.hrs, a) + bulge;
    }

    /** Over the edge at which the two horizon rays cross. [13 to 21] */
    private double bullington(double[] y, double z1, double z2, double a) {
        PathProfile ground = path.ground;
        double d = ground.d;
        double bend = 500 / a;
        double s1 = Double.NEGATIVE_INFINITY;
        double s2 = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < ground.last; i++) {
            double raised = y[i] + bend * ground.x[i] * (d - ground.x[i]);
            double fromTransmitter = (raised - z1) * path.perX[i];
            if (fromTransmitter > s1) {
                s1 = fromTransmitter;
            }
            double fromReceiver = (raised - z2) * path.perRest[i];
            if (fromReceiver > s2) {
                s2 = fromReceiver;
            }
        }
        double s0 = (z2 - z1) / d;
        double xb = (z2 - z1 + s2 * d) / (s1 + s2);
        double nu;
        if (s1 >= s0 && xb > 0 && xb < d) {
            nu = path.nu(xb, (s1 - s0) * xb);
        } else {
            int nearest = path.deepestInRay(y, z1, z2, a);
            nu = path.nu(ground.x[nearest], path.overRay(nearest, y[nearest], z1, z2, a));
        }
        double edge = Curves.knifeEdge(nu);
        return edge + (1 - exp(-edge / 6)) * (10 + 0.02 * d);
    }
}
