package org.envalira.sitecheck.verdict;

import java.time.LocalDate;
import org.envalira.agreement.Limit;
import org.envalira.border.Position;
import org.jspecify.annotations.Nullable;

/**
 * How a verdict was reached.
 *
 * @param version of the agreement in force when it was measured
 * @param conversion null where the frequency is unknown
 * @param aboveLimit single readings, on the line or beyond
 * @param deciding the highest stretch
 * @param measureAt the point of the limit's line that is nearest to the strongest reading
 * @param outsidePlan GSM in a block set aside for UMTS and LTE, or one of those outside such a block
 */
public record Working(
        @Nullable String version,
        LocalDate measuredOn,
        @Nullable Limit rule,
        @Nullable Conversion conversion,
        int onLine,
        int beyond,
        int coarse,
        int stretchesOnLine,
        int stretchesBeyond,
        int aboveLimit,
        @Nullable Stretch deciding,
        @Nullable Position measureAt,
        boolean outsidePlan) {
    /**
     * What is added to a level in dBm, besides the constant, the gain and the loss.
     *
     * @param carrierDb from what the phone measures to the whole carrier
     * @param bandwidthAssumed whether RSRP is judged per 5 MHz for want of a bandwidth
     * @param needed false where the file gives field strengths
     */
    public record Conversion(double frequencyDb, double carrierDb, boolean bandwidthAssumed, boolean needed) {}

    /** Readings over about a hundred metres, and their median before rounding. */
    public record Stretch(Position from, Position to, int readings, double medianDbuvm, boolean beyond) {}
}
