package org.envalira.sitecheck.verdict;

import org.envalira.language.Coded;

/** Why a cell is neither above nor within a limit. */
public enum Reason implements Coded {
    BAND(Verdict.NOT_COVERED),
    THIRD_COUNTRY(Verdict.NOT_COVERED),
    NOT_IN_FORCE(Verdict.NOT_COVERED),
    FURTHER_BORDER(Verdict.NOT_COVERED),
    CHANNEL_UNKNOWN(Verdict.INCONCLUSIVE),
    TRANSMITTER_UNKNOWN(Verdict.INCONCLUSIVE),
    BANDWIDTH_UNKNOWN(Verdict.INCONCLUSIVE),
    NOT_AT_LINE(Verdict.INCONCLUSIVE),
    TOO_FEW_POINTS(Verdict.INCONCLUSIVE),
    ONLY_OWN_SIDE(Verdict.INCONCLUSIVE),
    PREFERENCE_UNDECIDED(Verdict.INCONCLUSIVE),
    CODE_UNKNOWN(Verdict.INCONCLUSIVE),
    ONLY_BEYOND_LINE(Verdict.INCONCLUSIVE),
    TOO_FEW_OCCASIONS(Verdict.INCONCLUSIVE);

    private final Verdict verdict;

    Reason(Verdict verdict) {
        this.verdict = verdict;
    }

    Verdict verdict() {
        return verdict;
    }

    /** Whether measuring on the line, or more, would settle it. */
    boolean isAboutPlace() {
        return this == NOT_AT_LINE || this == TOO_FEW_POINTS || this == ONLY_BEYOND_LINE;
    }
}
