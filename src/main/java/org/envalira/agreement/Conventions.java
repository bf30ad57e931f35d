package org.envalira.agreement;

import static java.util.Objects.requireNonNullElse;

import lombok.With;
import org.envalira.radio.Technology;

/**
 * How the limits are measured. These figures are the product's own, unless a revision has adopted them.
 *
 * @param onLineM how near to a limit's line a reading counts as on it
 * @param ownSideM a stretch deeper than this inside the transmitter's own country cannot show an excess
 * @param stretchM the length over which readings are pooled into one median
 * @param gapM a jump longer than this drops an unfinished stretch
 * @param worstAccuracyM a position stated as less accurate joins no stretch
 * @param oldestFixS a position older than this joins no stretch
 * @param umtsCarrierOverPilotDb what the whole carrier adds to RSCP
 * @param weakestLevelDbm below this, or above the strongest, a level is a tool's placeholder
 * @param leastReadings a stretch with fewer counts for nothing
 * @param leastOccasions on which a limit must be exceeded, at least an hour apart
 * @param adopted whether the method is part of the agreement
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
        int strongestLevelDbm,
        Integer leastReadings,
        Integer leastOccasions,
        @With Boolean adopted) {
    /** The agreement files and the stored versions of release 0.1 lack these. */
    public Conventions {
        ownSideM = requireNonNullElse(ownSideM, 25);
        oldestFixS = requireNonNullElse(oldestFixS, 30);
        leastReadings = requireNonNullElse(leastReadings, 1);
        leastOccasions = requireNonNullElse(leastOccasions, 1);
        adopted = requireNonNullElse(adopted, false);
    }

    /** For a technology without subcarriers: a phone measures the pilot of UMTS, and the whole of a GSM carrier. */
    double overPilotDb(Technology technology) {
        return technology == Technology.UMTS ? umtsCarrierOverPilotDb : 0;
    }

    /** Whether a reading this deep inside the neighbour is on a line or beyond it. Never for NaN. */
    public boolean reaches(double depthM, int lineDepthM) {
        return depthM >= lineDepthM - onLineM;
    }

    /** Whether a place is so far inside the transmitter's own country that it cannot show an excess. */
    public boolean isOwnSide(double depthM) {
        return depthM < -ownSideM;
    }
}
