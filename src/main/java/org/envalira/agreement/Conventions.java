package org.envalira.agreement;

import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;

/**
 * How the limits are measured. The agreement gives no method: these figures are the product's own.
 *
 * @param onLineM how near to a limit's line a reading counts as on it
 * @param stretchM the length over which readings are pooled into one median
 * @param gapM a jump longer than this drops an unfinished stretch
 * @param worstAccuracyM a position stated as less accurate joins no stretch
 * @param umtsCarrierOverPilotDb what the whole carrier adds to RSCP
 * @param weakestLevelDbm below this, or above the strongest, a level is a tool's placeholder
 */
public record Conventions(
        int onLineM,
        int stretchM,
        int gapM,
        int worstAccuracyM,
        double umtsCarrierOverPilotDb,
        int weakestLevelDbm,
        int strongestLevelDbm) {
    /** From what a phone measures of a carrier to the whole of it. */
    public double carrierDb(Technology technology, double bandwidthMhz) {
        return switch (technology) {
            case LTE -> FieldStrength.lteCarrierOverRsrpDb(bandwidthMhz);
            case UMTS -> umtsCarrierOverPilotDb;
            case GSM, NR -> 0;
        };
    }
}
