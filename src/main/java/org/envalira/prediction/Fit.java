package org.envalira.prediction;

import org.envalira.input.field.Between;
import org.jspecify.annotations.Nullable;

/**
 * How a prediction is fitted to a measurement, and what a cure may cost.
 *
 * @param shiftDb added to the prediction on the lines: the median of what was measured less what was predicted there
 * @param unshifted turns the shift off, and keeps its figure
 * @param mostReductionDb of power, that a cure may ask for
 */
public record Fit(
        @Between(min = -150, max = 150) @Nullable Double shiftDb,
        boolean unshifted,
        @Between(min = 0, max = 100) @Nullable Double mostReductionDb) {
    static final Fit NONE = new Fit(null, false, null);

    double shift() {
        return shiftDb == null || unshifted ? 0 : shiftDb;
    }

    double leastPower(double eirpDbm) {
        return mostReductionDb == null ? 0 : Math.max(0, eirpDbm - mostReductionDb - 1e-6);
    }
}
