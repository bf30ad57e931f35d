package org.envalira.prediction;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.envalira.language.Phrase;
import org.envalira.sitecheck.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The highest stretch that is predicted on one line, against its limit. Field strengths are in dBµV/m.
 *
 * @param depthM of the line inside the neighbour; 0 is the border
 * @param upperBound whether the ground on the way is unknown
 * @param crossesVoid whether part of the ground on the way was filled in
 */
public record Forecast(
        int depthM,
        Verdict verdict,
        double fieldStrength,
        @Nullable Double limit,
        @Nullable Double margin,
        Prediction.Model model,
        boolean upperBound,
        boolean crossesVoid) {
    public Phrase where() {
        return depthM == 0 ? Phrase.of("prediction.at-border") : Phrase.of("prediction.at-depth", depthM / 1000.0);
    }

    public Phrase sentence() {
        return Phrase.of(
                "prediction." + verdict.code(),
                fieldStrength,
                where(),
                requireNonNullElse(limit, 0.0),
                Math.abs(requireNonNullElse(margin, 0.0)));
    }

    /** What limits it, besides the error of any prediction. */
    public List<Phrase> reservations() {
        return Stream.of(
                        Map.entry("upper-bound", upperBound),
                        Map.entry("short-path", !upperBound && model == Prediction.Model.FREE_SPACE),
                        Map.entry("crosses-void", crossesVoid))
                .filter(Map.Entry::getValue)
                .map(applies -> Phrase.of("prediction." + applies.getKey()))
                .toList();
    }
}
