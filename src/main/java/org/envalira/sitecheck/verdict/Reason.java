package org.envalira.sitecheck.verdict;

import org.envalira.agreement.Limit;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/** Why a cell is neither above nor within a limit. */
public enum Reason implements Coded {
    BAND(Verdict.NOT_COVERED),
    THIRD_COUNTRY(Verdict.NOT_COVERED),
    NOT_IN_FORCE(Verdict.NOT_COVERED),
    CHANNEL_UNKNOWN(Verdict.INCONCLUSIVE),
    TRANSMITTER_UNKNOWN(Verdict.INCONCLUSIVE),
    BANDWIDTH_UNKNOWN(Verdict.INCONCLUSIVE),
    NOT_AT_LINE(Verdict.INCONCLUSIVE),
    TOO_FEW_POINTS(Verdict.INCONCLUSIVE),
    PREFERENCE_UNDECIDED(Verdict.INCONCLUSIVE),
    ONLY_BEYOND_LINE(Verdict.INCONCLUSIVE);

    private final Verdict verdict;

    Reason(Verdict verdict) {
        this.verdict = verdict;
    }

    Verdict verdict() {
        return verdict;
    }

    /** Whether measuring elsewhere, or more, would settle it. */
    public boolean isAboutPlace() {
        return this == NOT_AT_LINE || this == TOO_FEW_POINTS || this == ONLY_BEYOND_LINE;
    }

    /** Null if the cell is above its limit, or within it. */
    static @Nullable Reason of(
            @Nullable Double fieldStrength, Limit limit, int readingsThatCount, int stretchesOnLine) {
        if (readingsThatCount == 0) {
            return NOT_AT_LINE;
        }
        if (fieldStrength == null) {
            return TOO_FEW_POINTS;
        }
        if (fieldStrength > limit.highest()) {
            return null;
        }
        if (fieldStrength > limit.lowest()) {
            return PREFERENCE_UNDECIDED;
        }
        return stretchesOnLine > 0 ? null : ONLY_BEYOND_LINE;
    }
}
