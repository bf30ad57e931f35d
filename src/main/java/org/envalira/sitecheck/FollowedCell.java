package org.envalira.sitecheck;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.envalira.language.Coded;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.jspecify.annotations.Nullable;

/**
 * A cell over all the site checks of a complaint that one reader reads.
 *
 * @param beforeRemedy whether a remedy was reported after it was last measured
 * @param cell as it was last measured
 */
public record FollowedCell(
        Technology technology,
        @Nullable Integer channel,
        @Nullable Integer code,
        @Nullable String network,
        List<Long> cellIds,
        CellProgress progress,
        Measured first,
        Measured latest,
        boolean beforeRemedy,
        @JsonIgnore CellVerdict cell) {
    /** Those that matter most come first. */
    public enum CellProgress implements Coded {
        EXCEEDS,
        IMPROVED,
        NOT_HEARD,
        CURED,
        WITHIN,
        NO_VERDICT
    }

    /**
     * The cell in one site check.
     *
     * @param place among that site check's cells
     */
    public record Measured(
            UUID entry,
            int place,
            LocalDate measuredOn,
            @Nullable Double fieldStrength,
            @Nullable Double margin) {}

    @JsonIgnore
    public boolean isAbove() {
        return progress == CellProgress.EXCEEDS || progress == CellProgress.IMPROVED;
    }

    public boolean wasMeasuredAgain() {
        return !first.equals(latest);
    }
}
