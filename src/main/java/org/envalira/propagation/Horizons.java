package org.envalira.propagation;

import static java.lang.Math.atan;

/**
 * What each end sees towards the other. In line of sight both horizons are the point that comes nearest to the ray.
 *
 * @param thetaT the elevation of the transmitter's horizon, or in line of sight of the receiver
 * @param it the index of the transmitter's horizon
 * @param dlt the distance from the transmitter to its horizon
 * @param theta the angle between the two horizon rays
 */
record Horizons(double thetaT, double thetaR, int it, int ir, double dlt, double dlr, double theta) {
    /** It compares the tangents of the elevations, so that only the highest needs an arctangent. */
    static Horizons of(RadioPath path) {
        PathProfile ground = path.ground;
        double d = ground.d;
        double ae = path.climate.ae();
        double dip = 1 / (2 * ae);
        int it = 1;
        int ir = 1;
        double fromTransmitter = Double.NEGATIVE_INFINITY;
        double fromReceiver = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < ground.last; i++) {
            double ahead = (ground.h[i] - path.hts) * 0.001 * path.perX[i] - ground.x[i] * dip; // [74, 75]
            if (ahead > fromTransmitter) {
                fromTransmitter = ahead;
                it = i;
            }
            double behind = (ground.h[i] - path.hrs) * 0.001 * path.perRest[i] - (d - ground.x[i]) * dip; // [80]
            if (behind >= fromReceiver) {
                fromReceiver = behind;
                ir = i;
            }
        }
        double direct = (path.hrs - path.hts) / (1000 * d) - d * dip; // [76]
        if (fromTransmitter <= direct) {
            fromTransmitter = direct;
            fromReceiver = (path.hts - path.hrs) / (1000 * d) - d * dip; // [79]
            it = path.deepestInRay(ground.h, path.hts, path.hrs, ae);
            ir = it;
        }
        double thetaT = 1000 * atan(fromTransmitter);
        double thetaR = 1000 * atan(fromReceiver);
        return new Horizons(
                thetaT, thetaR, it, ir, ground.x[it], d - ground.x[ir], 1000 * d / ae + thetaT + thetaR); // [82]
    }
}
