package org.envalira.sitecheck.reading;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sweep or an analyser trace: supporting evidence, which gets no verdict.
 *
 * @param values how many the file held
 * @param points the highest value at each frequency, by rising frequency, thinned to what a plot can show
 */
public record Spectrum(String unit, long values, Point peak, List<Point> points) {
    /** A value at a frequency. */
    public record Point(double frequencyMhz, double level) {}

    /** Holds the highest value of each bin, and widens the bins when there are too many. */
    public static final class Builder {
        private static final int MOST_POINTS = 1200;
        private static final double HIGHEST_HZ = 1e12;
        private static final int WILDEST_LEVEL = 1000;

        private Map<Long, Point> bins = new HashMap<>();
        private double binHz = 1;
        private long values;
        private String unit = "dB";

        public void unit(String name) {
            unit = name;
        }

        /** False if it is no value. */
        public boolean add(double frequencyHz, double level) {
            if (!(frequencyHz > 0 && frequencyHz < HIGHEST_HZ && Math.abs(level) < WILDEST_LEVEL)) {
                return false;
            }
            values++;
            hold(new Point(frequencyHz / 1e6, level));
            while (bins.size() > MOST_POINTS) {
                Collection<Point> held = bins.values();
                bins = new HashMap<>();
                binHz *= 2;
                held.forEach(this::hold);
            }
            return true;
        }

        private void hold(Point point) {
            bins.merge(
                    (long) (point.frequencyMhz() * 1e6 / binHz),
                    point,
                    (old, next) -> next.level() > old.level() ? next : old);
        }

        @Nullable
        Spectrum build() {
            List<Point> points = bins.values().stream()
                    .sorted(Comparator.comparingDouble(Point::frequencyMhz))
                    .toList();
            return points.isEmpty()
                    ? null
                    : new Spectrum(
                            unit, values, Collections.max(points, Comparator.comparingDouble(Point::level)), points);
        }
    }
}
