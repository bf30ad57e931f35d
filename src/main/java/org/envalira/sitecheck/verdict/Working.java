package org.envalira.sitecheck.verdict;

import java.time.LocalDate;
import lombok.AccessLevel;
import lombok.With;
import org.envalira.agreement.Limit;
import org.envalira.border.Position;
import org.jspecify.annotations.Nullable;

/**
 * How a verdict was reached.
 *
 * @param version of the agreement in force when it was measured; at a further border, that border's code
 * @param measuredUntil the day of the last reading; null in what releases 0.1 and 0.2 stored
 * @param conversion null where the frequency is unknown
 * @param stale readings on the line or beyond whose fix was lost or too old
 * @param aboveLimit single readings, on the line or beyond
 * @param deciding the stretch that gives the field strength
 * @param highestOwnSide of the stretches inside the transmitter's own country
 * @param highestElsewhere of all other stretches; release 0.1 stored neither of the two
 * @param measureAt where measuring again would settle it
 * @param outsidePlan GSM in a block set aside for UMTS and LTE, or one of those outside such a block
 * @param aligned whether the other side uses the same centre frequency, by the file or the form
 * @param coverage null in what release 0.1 stored
 */
public record Working(
        @Nullable String version,
        LocalDate measuredOn,
        @Nullable LocalDate measuredUntil,
        @Nullable Limit rule,
        @Nullable Conversion conversion,
        int onLine,
        int beyond,
        int coarse,
        int stale,
        int stretchesOnLine,
        int stretchesBeyond,
        int aboveLimit,
        @Nullable Stretch deciding,
        @Nullable Stretch highestOwnSide,
        @Nullable Stretch highestElsewhere,
        @Nullable Position measureAt,
        boolean outsidePlan,
        boolean aligned,
        @With(AccessLevel.PACKAGE) @Nullable Coverage coverage) {
    /**
     * What is added to a level in dBm, besides the constant, the gain and the loss.
     *
     * @param carrierDb from what the phone measures to the whole carrier
     * @param bandwidthAssumed whether RSRP is judged per 5 MHz for want of a bandwidth
     * @param needed false where the file gives field strengths
     * @param beamed whether traffic may be sent in beams that are stronger than what was measured
     */
    public record Conversion(
            double frequencyDb, double carrierDb, boolean bandwidthAssumed, boolean needed, boolean beamed) {}

    /**
     * Readings over about a hundred metres, and their median before rounding.
     *
     * @param ownSide whether it lies inside the transmitter's own country
     */
    public record Stretch(
            Position from, Position to, int readings, double medianDbuvm, boolean beyond, boolean ownSide) {}

    /** Whether it was made by release 0.1, in which a stretch on the transmitter's own side counted like any other. */
    boolean predatesOwnSideRule() {
        return deciding != null && highestOwnSide == null && highestElsewhere == null;
    }

    /** Whether some of its readings may be from before a day, and others not. */
    public boolean maySpan(LocalDate day) {
        return day.isAfter(measuredOn) && (measuredUntil == null || !day.isAfter(measuredUntil));
    }

    Working decidedBy(@Nullable Limit limit, @Nullable Stretch stretch, @Nullable Position nextMeasurement) {
        return new Working(
                version,
                measuredOn,
                measuredUntil,
                limit,
                conversion,
                onLine,
                beyond,
                coarse,
                stale,
                stretchesOnLine,
                stretchesBeyond,
                aboveLimit,
                stretch,
                highestOwnSide,
                highestElsewhere,
                nextMeasurement,
                outsidePlan,
                aligned,
                coverage);
    }
}
