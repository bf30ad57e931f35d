package org.envalira.sitecheck.verdict;

import java.util.Arrays;
import org.envalira.agreement.Conventions;
import org.envalira.border.Plane;
import org.envalira.sitecheck.reading.Readings;
import org.jspecify.annotations.Nullable;

/** Cuts readings into stretches, and keeps the highest on each side of the border. A median over a distance is proof against a spike and a parked car. */
final class Stretches {
    private final Readings readings;
    private final Conventions conventions;
    private final boolean beyond;
    private final Coverage.Builder coverage;

    private double[] fields = new double[64];
    private double[] depths = new double[64];
    private int size;
    private int start;
    private double metresNorth;
    private double metresEast;

    private int count;
    private Working.@Nullable Stretch highestOwnSide;
    private Working.@Nullable Stretch highestElsewhere;

    Stretches(Readings readings, Conventions conventions, boolean beyond, Coverage.Builder coverage) {
        this.coverage = coverage;
        this.readings = readings;
        this.conventions = conventions;
        this.beyond = beyond;
    }

    /** In order of time. */
    void add(int reading, double fieldDbuvm) {
        double metres = size == 0 ? 0 : metresFromStart(reading);
        if (size == 0 || metres > conventions.gapM()) {
            begin(reading);
            metres = 0;
        }
        if (size == fields.length) {
            fields = Arrays.copyOf(fields, size + size / 2);
            depths = Arrays.copyOf(depths, fields.length);
        }
        depths[size] = readings.depthM(reading);
        fields[size++] = fieldDbuvm;
        if (metres >= conventions.stretchM()) {
            end(reading);
        }
    }

    private void begin(int reading) {
        size = 0;
        start = reading;
        metresNorth = Plane.metresPerDegreeNorth(readings.latitude(reading));
        metresEast = Plane.metresPerDegreeEast(readings.latitude(reading));
    }

    private double metresFromStart(int reading) {
        double north = (readings.latitude(reading) - readings.latitude(start)) * metresNorth;
        double east = (readings.longitude(reading) - readings.longitude(start)) * metresEast;
        return Math.sqrt(north * north + east * east);
    }

    private void end(int reading) {
        if (size < conventions.leastReadings()) {
            size = 0;
            return;
        }
        Working.Stretch stretch = new Working.Stretch(
                readings.position(start),
                readings.position(reading),
                size,
                median(fields),
                beyond,
                conventions.isOwnSide(median(depths)));
        if (stretch.ownSide()) {
            highestOwnSide = higher(highestOwnSide, stretch);
        } else {
            highestElsewhere = higher(highestElsewhere, stretch);
        }
        coverage.add(stretch, readings.epochMillis(start));
        count++;
        size = 0;
    }

    private double median(double[] values) {
        Arrays.sort(values, 0, size);
        return (values[(size - 1) / 2] + values[size / 2]) / 2;
    }

    /** Of two equal ones, the first. */
    static Working.@Nullable Stretch higher(Working.@Nullable Stretch first, Working.@Nullable Stretch second) {
        return first == null || (second != null && second.medianDbuvm() > first.medianDbuvm()) ? second : first;
    }

    int count() {
        return count;
    }

    Working.@Nullable Stretch highestOwnSide() {
        return highestOwnSide;
    }

    Working.@Nullable Stretch highestElsewhere() {
        return highestElsewhere;
    }
}
