package org.envalira.agreement;

import static java.util.Objects.requireNonNullElse;

import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;

/**
 * How the limits are measured. The agreement gives no method: these figures are the product's own.
 *
 * @param onLineM how near to a limit's line a reading counts as on it
 * @param ownSideM a stretch deeper than this inside the transmitter's own country cannot show an excess
 * @param stretchM the length over which readings are pooled into one median
 * @param gapM a jump longer than this drops an unfinished stretch
 * @param worstAccuracyM a position stated as less accurate joins no stretch
 * @param oldestFixS a position older than this joins no stretch
 * @param umtsCarrierOverPilotDb what the whole carrier adds to RSCP
 * @param weakestLevelDbm below this, or above the strongest, a level is a tool's placeholder
 */
public record Conventions(
        int onLineM,
        Integer ownSideM,
        int stretchM,
        int gapM,
        int worstAccuracyM,
        Integer oldestFixS,
        double umtsCarrierOverPilotDb,
        int weakestLevelDbm,
        int strongestLevelDbm) {
    /** The agreement files and the stored versions of release 0.1 lack these two. */
    public Conventions {
        ownSideM = requireNonNullElse(ownSideM, 25);
        oldestFixS = requireNonNullElse(oldestFixS, 30);
    }

    /** From what a phone measures of a carrier to the whole of it. */
    public double carrierDb(Technology technology, double bandwidthMhz) {
        return switch (technology) {
            case LTE -> FieldStrength.lteCarrierOverRsrpDb(bandwidthMhz);
            case UMTS -> umtsCarrierOverPilotDb;
            case GSM, NR -> 0;
        };
    }

    /** Whether a place is so far inside the transmitter's own country that it cannot show an excess. */
    public boolean isOwnSide(double depthM) {
        return depthM < -ownSideM;
    }
}
