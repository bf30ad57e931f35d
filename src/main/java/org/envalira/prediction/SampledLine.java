package org.envalira.prediction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.envalira.border.Position;
import org.envalira.terrain.GreatCircle;

/** A limit's line as a point every 30 m. Five in a row are a stretch, which is known by its middle point. */
final class SampledLine {
    private static final int STEP_M = 30;

    final List<Position> points = new ArrayList<>();

    /** The points that have two more on each side, in the same piece of the line. */
    private final BitSet middles = new BitSet();

    SampledLine(List<List<Position>> pieces) {
        for (List<Position> piece : pieces) {
            int first = points.size();
            double ahead = 0;
            for (int vertex = 1; vertex < piece.size(); vertex++) {
                GreatCircle segment = new GreatCircle(piece.get(vertex - 1), piece.get(vertex));
                double lengthM = 1000 * segment.lengthKm();
                for (; ahead < lengthM; ahead += STEP_M) {
                    points.add(segment.at(ahead / lengthM));
                }
                ahead -= lengthM;
            }
            middles.set(first + 2, Math.max(first + 2, points.size() - 2));
        }
    }

    boolean hasStretches() {
        return !middles.isEmpty();
    }

    /** Each stretch's median, at its middle point. It is negative infinity at a point that is no middle. */
    double[] stretches(double[] fields) {
        double[] medians = new double[fields.length];
        for (int point = 0; point < fields.length; point++) {
            medians[point] = middles.get(point) ? medianOfFive(fields, point - 2) : Double.NEGATIVE_INFINITY;
        }
        return medians;
    }

    /** The lowest and the highest of any four cannot be the median of five. */
    private static double medianOfFive(double[] values, int from) {
        double one = Math.max(Math.min(values[from], values[from + 1]), Math.min(values[from + 2], values[from + 3]));
        double other = Math.min(Math.max(values[from], values[from + 1]), Math.max(values[from + 2], values[from + 3]));
        return Math.max(Math.min(one, other), Math.min(Math.max(one, other), values[from + 4]));
    }

    static int highest(double[] stretches) {
        int highest = 0;
        for (int point = 1; point < stretches.length; point++) {
            if (stretches[point] > stretches[highest]) {
                highest = point;
            }
        }
        return highest;
    }
}
