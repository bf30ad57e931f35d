package org.envalira.propagation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ground from a transmitter to a receiver. Its arrays are used as they are given, and must not change. */
public final class PathProfile {
    private static final int FEWEST_POINTS = 5;

    /** What a point lies on. */
    public enum Zone {
        SEA,
        COASTAL,
        INLAND
    }

    /** From the transmitter, rising from 0. */
    final double[] x;

    /** Of the bare ground above the sea. */
    final double[] h;

    /** The ground with its clutter. [1c] */
    final double[] g;

    /** Null where every point is inland. */
    final Zone @Nullable [] zones;

    /** The receiver's index. The points between it and 0 are the inner ones. */
    final int last;

    final double d;

    private PathProfile(double[] x, double[] h, double[] g, Zone @Nullable [] zones) {
        if (x.length < FEWEST_POINTS || h.length != x.length) {
            throw new IllegalArgumentException("A profile needs at least 5 distances, each with a height");
        }
        this.x = x;
        this.h = h;
        this.g = g;
        this.zones = zones;
        this.last = x.length - 1;
        this.d = x[last];
    }

    public static PathProfile of(double[] distancesKm, double[] heightsM, double[] clutterM, Zone[] zones) {
        double[] covered = new double[heightsM.length];
        Arrays.setAll(covered, i -> heightsM[i] + clutterM[i]);
        return new PathProfile(distancesKm, heightsM, covered, zones);
    }

    /** Inland, with no clutter, and evenly spaced. */
    public static PathProfile bare(double lengthKm, double[] heightsM) {
        double[] distances = new double[heightsM.length];
        double step = lengthKm / (heightsM.length - 1);
        for (int i = 0; i < distances.length; i++) {
            distances[i] = i * step;
        }
        return new PathProfile(distances, heightsM, heightsM, null);
    }

    /** Each point owns the ground halfway to its neighbours. */
    double lengthOwnedBy(int i) {
        return (x[Math.min(i + 1, last)] - x[Math.max(i - 1, 0)]) / 2;
    }

    boolean endsAtSea() {
        return zones != null && zones[last] == Zone.SEA;
    }
}
