package org.envalira.prediction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.propagation.SectorAntenna;
import org.envalira.radio.FieldStrength;
import org.jspecify.annotations.Nullable;

/** Tries tilts and azimuths, gives each the power that keeps every limit, and keeps those that cost the station's own side least. */
final class CureSearch {
    private static final int STEEPEST_TILT = 14;
    private static final int FURTHEST_TURN = 90;
    private static final int TURN_STEP = 10;

    /** A tilt or a turn must be worth this share of the home ground, or this much power, to be proposed. */
    private static final double WORTHWHILE_SHARE = 0.02;

    private static final double WORTHWHILE_DB = 1;

    private final Transmitter now;
    private final List<LimitLine> lines;
    private final Rays home;
    private final double servingDbuvm;
    private final double leastEirpDbm;
    private final int[] served;

    /** The home ground is served where the field reaches {@code servingDbuvm}. */
    CureSearch(Transmitter now, List<LimitLine> lines, Rays home, double servingDbuvm, double leastEirpDbm) {
        this.leastEirpDbm = leastEirpDbm;
        this.now = now;
        this.lines = lines;
        this.home = home;
        this.servingDbuvm = servingDbuvm;
        double[] fields = home.fields(now.eirpDbm(), now.antenna());
        served = IntStream.range(0, fields.length)
                .filter(point -> fields[point] >= servingDbuvm)
                .toArray();
    }

    /** Power alone comes first. Then the best tilt, the best turn and the best of both, each if it beats the simpler ones. */
    List<Cure> cures() {
        SectorAntenna antenna = now.antenna();
        Optional<Cure> alone = cureWith(antenna);
        if (antenna == null) {
            return alone.stream().toList();
        }
        // The smallest changes come first, and win a tie.
        List<Double> tilts = DoubleStream.concat(
                        DoubleStream.of(antenna.tilt()),
                        IntStream.rangeClosed(0, STEEPEST_TILT).asDoubleStream())
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(tilt -> Math.abs(tilt - antenna.tilt())))
                .toList();
        List<Cure> all = IntStream.rangeClosed(0, FURTHEST_TURN / TURN_STEP)
                .flatMap(step -> IntStream.of(step * TURN_STEP, -step * TURN_STEP))
                .distinct()
                .boxed()
                .flatMap(turn -> tilts.stream()
                        .map(tilt -> antenna.aimed(
                                turn == 0
                                        ? antenna.azimuth()
                                        : FieldStrength.rounded((antenna.azimuth() + turn + 360) % 360),
                                tilt)))
                .flatMap(aimed -> cureWith(aimed).stream())
                .toList();
        List<Cure> cures = new ArrayList<>(alone.stream().toList());
        Stream.<Predicate<Cure>>of(
                        cure -> Objects.equals(cure.azimuthDeg(), antenna.azimuth()),
                        cure -> Objects.equals(cure.tiltDeg(), antenna.tilt()))
                .flatMap(kind -> best(all.stream().filter(kind)).stream())
                .filter(cure -> alone.stream().allMatch(simpler -> beats(cure, simpler)))
                .distinct()
                .forEach(cures::add);
        best(all.stream())
                .filter(cure -> cures.stream().allMatch(simpler -> beats(cure, simpler)))
                .ifPresent(cures::add);
        return cures;
    }

    private static Optional<Cure> best(Stream<Cure> cures) {
        return cures.max(Comparator.comparingDouble(CureSearch::shareOf).thenComparingDouble(Cure::eirpDbm));
    }

    private static boolean beats(Cure cure, Cure simpler) {
        double gain = shareOf(cure) - shareOf(simpler);
        return gain >= WORTHWHILE_SHARE || (gain >= 0 && cure.eirpDbm() >= simpler.eirpDbm() + WORTHWHILE_DB);
    }

    private static double shareOf(Cure cure) {
        return requireNonNullElse(cure.homeShare(), 0.0);
    }

    /** Empty if it would leave less power than it may. Where a limit is undecided, it keeps the lower figure. */
    private Optional<Cure> cureWith(@Nullable SectorAntenna antenna) {
        double excess = Double.NEGATIVE_INFINITY;
        boolean rough = false;
        for (LimitLine line : lines) {
            double[] stretches = line.stretches(now.eirpDbm(), antenna);
            int worst = SampledLine.highest(stretches);
            double over = stretches[worst] - requireNonNull(line.limit()).lowest();
            if (over > excess) {
                excess = over;
                rough = antenna != null && line.rays().isInFlatOfPattern(worst, antenna);
            }
        }
        double eirpDbm = excess <= 0 ? now.eirpDbm() : Math.floor(10 * (now.eirpDbm() - excess)) / 10;
        if (eirpDbm < leastEirpDbm) {
            return Optional.empty();
        }
        double[] fields = home.fields(eirpDbm, antenna);
        long still = Arrays.stream(served)
                .filter(point -> fields[point] >= servingDbuvm)
                .count();
        return Optional.of(new Cure(
                eirpDbm,
                antenna == null ? null : antenna.tilt(),
                antenna == null ? null : antenna.azimuth(),
                served.length == 0 ? null : Math.round(100.0 * still / served.length) / 100.0,
                rough));
    }
}
