package org.envalira.agreement;

import org.envalira.radio.FieldStrength;

/**
 * A field strength not to be exceeded, in dBµV/m. The two figures differ only where it is undecided whose preference a
 * channel is.
 *
 * @param highest above this, it is exceeded in any case
 * @param lowest up to this, it is kept in any case
 * @param lineDepthM how far inside the neighbour it applies; 0 is the border
 * @param scaled worked out for a bandwidth that the agreement does not list
 * @param codeConflict whether the lowest figure is that of a code conflict
 */
public record Limit(
        double highest, double lowest, int lineDepthM, String article, boolean scaled, boolean codeConflict) {

    /** Binary noise must not put a reading that equals the limit above it. */
    private static final double NOISE_DB = 1e-6;

    public boolean appliesAt(double depthM, Conventions conventions) {
        return conventions.reaches(depthM, lineDepthM);
    }

    public boolean isExceededBy(double fieldStrength) {
        return fieldStrength > highest + NOISE_DB;
    }

    public boolean undecided() {
        return highest > lowest;
    }

    /** Whether a field strength keeps one of its two figures and not the other. */
    public boolean leavesOpen(double fieldStrength) {
        return !isExceededBy(fieldStrength) && fieldStrength > lowest + NOISE_DB;
    }

    /** Positive above the limit, to a tenth of a dB. */
    public double marginOf(double fieldStrength) {
        return FieldStrength.rounded(fieldStrength - highest);
    }
}
