package org.envalira.prediction;

import java.util.BitSet;
import java.util.List;
import org.envalira.border.Position;
import org.envalira.propagation.Link;
import org.envalira.propagation.P1812;
import org.envalira.propagation.PathProfile;
import org.envalira.propagation.SectorAntenna;
import org.envalira.terrain.GreatCircle;
import org.envalira.terrain.Ground;
import org.jspecify.annotations.Nullable;

/** The ways from one antenna to many points. Their losses do not depend on power, tilt or azimuth, so trying those is mere addition. */
final class Rays {
    /** All that the losses depend on. */
    record Origin(Position position, double heightM, double frequencyMhz, double timePercent, double receiverM) {}

    final List<Position> points;

    private final double frequencyGhz;
    private final double[] loss;
    private final double[] bearing;

    /** NaN where the ground is not known. */
    private final double[] depression;

    private final BitSet freeSpace = new BitSet();
    private final BitSet overVoid = new BitSet();

    Rays(Ground ground, Origin origin, List<Position> points) {
        this.points = points;
        frequencyGhz = origin.frequencyMhz / 1000;
        loss = new double[points.size()];
        bearing = new double[points.size()];
        depression = new double[points.size()];
        for (int point = 0; point < points.size(); point++) {
            trace(ground, origin, point);
        }
    }

    private void trace(Ground ground, Origin origin, int point) {
        Position to = points.get(point);
        Link link = Link.median(
                frequencyGhz,
                origin.timePercent,
                Link.End.inland(origin.position.latitude(), origin.position.longitude(), origin.heightM),
                Link.End.inland(to.latitude(), to.longitude(), origin.receiverM),
                Link.Air.PYRENEES);
        GreatCircle way = new GreatCircle(origin.position, to);
        double km = Math.max(0.001, way.lengthKm());
        Ground.Section section = ground.along(way).orElse(null);
        bearing[point] = Math.toDegrees(link.bearing());
        overVoid.set(point, section != null && section.crossesVoid());
        if (section != null && km >= P1812.SHORTEST_KM) {
            P1812.Loss result = P1812.loss(PathProfile.bare(km, section.heightsM()), link);
            loss[point] = result.total();
            depression[point] = -Math.toDegrees(result.thetaT() / 1000);
            return;
        }
        double[] heights = section == null ? new double[1] : section.heightsM();
        double fallM = heights[0] + origin.heightM - heights[heights.length - 1] - origin.receiverM;
        freeSpace.set(point);
        loss[point] = P1812.freeSpace(frequencyGhz, km, fallM);
        depression[point] = section == null ? Double.NaN : Math.toDegrees(Math.atan2(fallM, 1000 * km));
    }

    /** In dBµV/m, at every point. */
    double[] fields(double eirpDbm, @Nullable SectorAntenna antenna) {
        double withoutLoss = P1812.fieldStrength(eirpDbm, frequencyGhz, 0);
        double[] fields = new double[loss.length];
        for (int point = 0; point < fields.length; point++) {
            fields[point] = withoutLoss
                    - loss[point]
                    - (antenna == null ? 0 : antenna.attenuation(bearing[point], depression[point]));
        }
        return fields;
    }

    double lossAt(int point) {
        return loss[point];
    }

    Prediction.Model modelAt(int point) {
        return freeSpace.get(point) ? Prediction.Model.FREE_SPACE : Prediction.Model.P1812;
    }

    /** With no ground there is neither an obstacle nor an angle, so the point is taken to lie in the beam. */
    boolean isUpperBoundAt(int point) {
        return Double.isNaN(depression[point]);
    }

    boolean crossesVoidAt(int point) {
        return overVoid.get(point);
    }

    boolean isInFlatOfPattern(int point, SectorAntenna antenna) {
        return antenna.isFlatTowards(bearing[point], depression[point]);
    }
}
