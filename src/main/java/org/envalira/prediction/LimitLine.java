package org.envalira.prediction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.envalira.agreement.Limit;
import org.envalira.border.Position;
import org.envalira.propagation.SectorAntenna;
import org.envalira.radio.FieldStrength;
import org.envalira.sitecheck.drawing.Plot;
import org.envalira.sitecheck.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One line of a station's limits, with the ways to it.
 *
 * @param limit null on the border of a carrier that the agreement has no limit for
 */
record LimitLine(@Nullable Limit limit, SampledLine line, Rays rays, double shiftDb) {
    private static final int PLACES_TO_MEASURE = 8;
    private static final int APART_M = 600;

    double[] stretches(double eirpDbm, @Nullable SectorAntenna antenna) {
        return line.stretches(rays.fields(eirpDbm + shiftDb, antenna));
    }

    Prediction.LineForecast judge(Transmitter transmitter) {
        double[] stretches = stretches(transmitter.eirpDbm(), transmitter.antenna());
        int worst = SampledLine.highest(stretches);
        double field = stretches[worst];
        Verdict verdict = limit == null
                ? Verdict.NOT_COVERED
                : limit.isExceededBy(field)
                        ? Verdict.EXCEEDS
                        : field > limit.lowest() + 1e-6 ? Verdict.INCONCLUSIVE : Verdict.WITHIN;
        return new Prediction.LineForecast(
                new Forecast(
                        limit == null ? 0 : limit.lineDepthM(),
                        verdict,
                        FieldStrength.rounded(field),
                        limit == null ? null : limit.highest(),
                        limit == null ? null : limit.marginOf(field),
                        rays.modelAt(worst),
                        rays.isUpperBoundAt(worst),
                        rays.crossesVoidAt(worst)),
                toMeasure(stretches),
                runs(stretches));
    }

    /** The highest stretches, each some way from those before it. */
    private List<Prediction.PlaceToMeasure> toMeasure(double[] stretches) {
        List<Prediction.PlaceToMeasure> places = new ArrayList<>();
        IntStream.range(0, stretches.length)
                .filter(point -> Double.isFinite(stretches[point]))
                .boxed()
                .sorted(Comparator.comparingDouble(point -> -stretches[point]))
                .takeWhile(point -> places.size() < PLACES_TO_MEASURE)
                .forEachOrdered(point -> {
                    Position at = line.points.get(point);
                    if (places.stream().allMatch(place -> place.position().metresTo(at) > APART_M)) {
                        places.add(new Prediction.PlaceToMeasure(at, FieldStrength.rounded(stretches[point])));
                    }
                });
        return places;
    }

    /** Neighbouring stretches of one tone, as a map draws them. */
    private List<Prediction.Run> runs(double[] stretches) {
        List<Prediction.Run> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < stretches.length; from = to) {
            String tone = toneOf(stretches[from]);
            while (to < stretches.length && toneOf(stretches[to]).equals(tone)) {
                to++;
            }
            if (!tone.isEmpty()) {
                runs.add(new Prediction.Run(tone, List.copyOf(line.points.subList(from, to + 1))));
            }
        }
        return runs;
    }

    private String toneOf(double field) {
        return !Double.isFinite(field) ? "" : limit == null ? "measured" : Plot.tone(limit, field);
    }
}
