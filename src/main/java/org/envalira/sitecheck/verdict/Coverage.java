package org.envalira.sitecheck.verdict;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.envalira.agreement.Limit;
import org.envalira.border.Plane;
import org.envalira.border.Position;
import org.envalira.radio.FieldStrength;
import org.jspecify.annotations.Nullable;

/**
 * How much of a line was measured, and when.
 *
 * @param lengthM of the stretches on the line; one that was measured again counts once
 * @param aboveM the part of that which was above the limit
 * @param peaks the highest stretch of each few minutes, from which occasions are counted against any limit
 */
public record Coverage(int lengthM, int aboveM, List<Peak> peaks) {
    private static final Duration BETWEEN_OCCASIONS = Duration.ofHours(1);

    /** The highest median of the stretches that began within ten minutes of a moment. */
    public record Peak(Instant at, double dbuvm) {}

    /** When the limit was exceeded. */
    Stream<Instant> excesses(Limit limit) {
        return peaks.stream().filter(peak -> limit.isExceededBy(peak.dbuvm())).map(Peak::at);
    }

    /** The excesses that are at least an hour apart. */
    static int occasions(Stream<Instant> excesses) {
        int count = 0;
        Instant next = Instant.MIN;
        for (Instant at : excesses.sorted().toList()) {
            if (!at.isBefore(next)) {
                count++;
                next = at.plus(BETWEEN_OCCASIONS);
            }
        }
        return count;
    }

    /** Takes one line's stretches as they are formed. */
    static final class Builder {
        private static final long PEAK_MILLIS = Duration.ofMinutes(10).toMillis();
        private static final int MOST_PEAKS = 100;

        /** Two stretches are of one place if their middles are nearer than this share of a stretch's length. */
        private static final double SAME_PLACE = 0.75;

        private static final class Place {
            private final Position middle;
            private final double lengthM;
            private double dbuvm = Double.NEGATIVE_INFINITY;

            Place(Position middle, double lengthM) {
                this.middle = middle;
                this.lengthM = lengthM;
            }
        }

        private final int stretchM;
        private final Map<Long, List<Place>> placesByRow = new HashMap<>();
        private final NavigableMap<Long, Double> peaks = new TreeMap<>();

        Builder(int stretchM) {
            this.stretchM = stretchM;
        }

        /** A stretch on the transmitter's own side was measured, but shows no excess. */
        void add(Working.Stretch stretch, long epochMillis) {
            double dbuvm = stretch.ownSide() ? Double.NEGATIVE_INFINITY : FieldStrength.rounded(stretch.medianDbuvm());
            if (!stretch.beyond()) {
                Place place = placeOf(stretch);
                place.dbuvm = Math.max(place.dbuvm, dbuvm);
            }
            if (!stretch.ownSide()) {
                Long open = peaks.floorKey(epochMillis);
                peaks.merge(open != null && epochMillis - open < PEAK_MILLIS ? open : epochMillis, dbuvm, Math::max);
            }
        }

        private Place placeOf(Working.Stretch stretch) {
            Position middle = new Position(
                    (stretch.from().latitude() + stretch.to().latitude()) / 2,
                    (stretch.from().longitude() + stretch.to().longitude()) / 2);
            long row = Math.round(middle.latitude() * Plane.metresPerDegreeNorth(0) / stretchM);
            for (long near = row - 1; near <= row + 1; near++) {
                for (Place known : placesByRow.getOrDefault(near, List.of())) {
                    if (known.middle.metresTo(middle) < SAME_PLACE * stretchM) {
                        return known;
                    }
                }
            }
            Place place = new Place(middle, stretch.from().metresTo(stretch.to()));
            placesByRow.computeIfAbsent(row, empty -> new ArrayList<>()).add(place);
            return place;
        }

        Coverage build(@Nullable Limit limit) {
            List<Place> places =
                    placesByRow.values().stream().flatMap(List::stream).toList();
            return new Coverage(
                    lengthOf(places.stream()),
                    lengthOf(places.stream().filter(place -> limit != null && limit.isExceededBy(place.dbuvm))),
                    peaks.entrySet().stream()
                            .sorted(Map.Entry.<Long, Double>comparingByValue().reversed())
                            .limit(MOST_PEAKS)
                            .map(peak -> new Peak(Instant.ofEpochMilli(peak.getKey()), peak.getValue()))
                            .toList());
        }

        private static int lengthOf(Stream<Place> places) {
            return (int) Math.round(places.mapToDouble(place -> place.lengthM).sum());
        }
    }
}
