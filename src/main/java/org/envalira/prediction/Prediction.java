package org.envalira.prediction;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.envalira.border.Position;
import org.envalira.language.Coded;
import org.envalira.sitecheck.drawing.Plot;
import org.envalira.terrain.Ground;
import org.jspecify.annotations.Nullable;

/**
 * What a station is predicted to do.
 *
 * @param points those that were asked for
 * @param leading the line with the greatest margin; null for a station without a technology
 * @param shiftDb that was added on the lines, to fit a measurement
 * @param assumed the fields that were given a usual value
 * @param caution how far to trust it, in words
 */
public record Prediction(
        List<PredictedPoint> points,
        @JsonUnwrapped @Nullable Forecast leading,
        List<LineForecast> lines,
        List<Cure> cures,
        Ground.Source terrain,
        double timePercent,
        double shiftDb,
        List<String> assumed,
        String caution,
        @JsonIgnore Transmitter transmitter,
        @JsonIgnore @Nullable Plot profile) {
    /** How a loss was worked out. */
    public enum Model implements Coded {
        P1812,
        FREE_SPACE
    }

    /** A point that was asked for. */
    public record PredictedPoint(
            double latitude,
            double longitude,
            double lossDb,
            double fieldStrength,
            Model model,
            boolean upperBound,
            boolean crossesVoid) {}

    /** One line of the limits, with its highest stretches, the highest first. */
    public record LineForecast(
            @JsonUnwrapped Forecast forecast,
            List<PlaceToMeasure> toMeasure,
            @JsonIgnore List<Run> runs) {}

    /** The middle of a stretch. */
    public record PlaceToMeasure(@JsonUnwrapped Position position, double fieldStrength) {}

    /** A part of a line in one of a map's tones. */
    public record Run(String tone, List<Position> points) {}

    public List<PlaceToMeasure> toMeasure() {
        return lines.stream()
                .filter(line -> line.forecast.equals(leading))
                .limit(1)
                .flatMap(line -> line.toMeasure.stream())
                .toList();
    }
}
