package org.envalira.propagation;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.envalira.propagation.Curves.square;

/** The loss over a path for an outdoor receiver, as Recommendation ITU-R P.1812-8 blends it from four ways of travelling. */
public final class P1812 {
    /** The method does not hold for a shorter path. */
    public static final double SHORTEST_KM = 0.25;

    public static final int LOWEST_MHZ = 30;
    public static final int HIGHEST_MHZ = 6000;

    /**
     * The result, with the loss of each way.
     *
     * @param total Lb, the basic transmission loss
     * @param lineOfSight Lb0p
     * @param diffraction Ldp, which adds to that
     * @param scatter Lbs
     * @param ducting Lba
     * @param thetaT the elevation at which the signal leaves the transmitter
     */
    public record Loss(
            double total, double lineOfSight, double diffraction, double scatter, double ducting, double thetaT) {}

    private P1812() {}

    public static Loss loss(PathProfile ground, Link link) {
        RadioPath path = new RadioPath(ground, link);
        Horizons horizons = Horizons.of(path);
        GroundLine fitted = GroundLine.fittedTo(ground);
        double p = link.p();
        double beta0 = path.climate.beta0();

        double lbfs = freeSpace(link.f(), ground.d, path.hts - path.hrs);
        double focusing = 2.6 * (1 - exp(-0.1 * (horizons.dlt() + horizons.dlr())));
        double lb0p = lbfs + focusing * log10(p / 50); // [9a, 10]
        double lb0b = lbfs + focusing * log10(beta0 / 50); // [9b, 11]

        Diffraction diffraction = new Diffraction(path, fitted);
        double ld50 = diffraction.loss(path.climate.ae());
        double fi = p > beta0 ? Curves.exceededWith(p / 100) / Curves.exceededWith(beta0 / 100) : 1; // [40]
        double ldp = p == 50 ? ld50 : ld50 + fi * (diffraction.loss(Climate.A_BETA) - ld50); // [41]
        double lbd50 = lbfs + ld50; // [42]
        double lbd = lb0p + ldp; // [43]

        double lbs = scatter(link, ground.d, horizons.theta());
        double lba = new Ducting(path, horizons).loss(fitted);

        double overLand = (1 - path.climate.omega()) * ldp;
        double lminb0p = p < beta0 ? lb0p + overLand : lbd50 + fi * (lb0b + overLand - lbd50); // [59]
        double lminbap =
                max(lba, lb0p) + 2.5 * log(1 + exp(-abs(lba - lb0p) / 2.5)); // [60], in a form that cannot overflow
        double lbda = lminbap > lbd ? lbd : lminbap + fade(1.5 * (ground.d - 20) / 20) * (lbd - lminbap); // [58, 61]
        double lbam = lbda + fade(2.4 * (horizons.theta() - 0.3) / 0.3) * (lminb0p - lbda); // [57, 62]
        double lbc = min(lbs, lbam) - 5 * log10(1 + pow(10, -0.2 * abs(lbs - lbam))); // [63], likewise

        double locations =
                link.sigma() == 0 || ground.endsAtSea() ? 0 : Curves.exceededWith(link.pL() / 100) * link.sigma();
        return new Loss(max(lb0p, lbc - locations), lb0p, ldp, lbs, lba, horizons.thetaT()); // [69]
    }

    /** Lbfs. [8] */
    public static double freeSpace(double f, double d, double heightDifferenceM) {
        return 92.4 + 10 * log10(f * f * (d * d + square(heightDifferenceM / 1000)));
    }

    /** Lbs. [44, 45] */
    private static double scatter(Link link, double d, double theta) {
        double lf = 25 * log10(link.f()) - 2.5 * square(log10(link.f() / 2));
        return 190.1
                + lf
                + 20 * log10(d)
                + 0.573 * theta
                - 0.15 * link.air().n0()
                - 10.125 * pow(log10(50 / link.p()), 0.7);
    }

    /** 1 − (1 + tanh) / 2: from 1 down to 0 as its argument passes zero. */
    private static double fade(double argument) {
        return 1 / (1 + exp(2 * argument));
    }

    /** The spread between the locations of one square, for {@link Link#sigma}. [64, 65] */
    public static double locationSpread(double f, double squareM, double receiverM, double clutterM) {
        return (0.52 + 0.024 * f) * pow(squareM, 0.28) * max(0, min(1, 1 - (receiverM - clutterM) / 10));
    }

    /** In dBµV/m. [70] */
    public static double fieldStrength(double eirpDbm, double f, double loss) {
        return eirpDbm - 30 + 167.21 + 20 * log10(f) - loss;
    }
}
