package org.envalira.propagation;

import static java.lang.Math.log;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

/** The two functions that several parts of the method share. */
final class Curves {
    private Curves() {}

    /** J: the loss over one sharp edge. [12] */
    static double knifeEdge(double nu) {
        return nu > -0.78 ? 6.9 + 20 * log10(sqrt(square(nu - 0.1) + 1) + nu - 0.1) : 0;
    }

    /** I: the value that a standard normal variable exceeds with a probability, by the method's own approximation. [94, 95] */
    static double exceededWith(double probability) {
        if (probability > 0.5) {
            return -exceededWith(1 - probability);
        }
        double t = sqrt(-2 * log(max(probability, 0.000001)));
        return t - (2.515516698 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
    }

    static double square(double value) {
        return value * value;
    }
}
