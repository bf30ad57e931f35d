package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;

import org.envalira.agreement.Limit;
import org.envalira.radio.FieldStrength;
import org.jspecify.annotations.Nullable;

/**
 * How a cell's stretches stand against one limit, be it the agreement's or an arrangement's.
 *
 * @param deciding null where there is no stretch
 * @param reason null if the cell exceeds the limit, or is within it
 */
record Ruling(
        Working.@Nullable Stretch deciding,
        @Nullable Double fieldStrength,
        @Nullable Double margin,
        @Nullable Reason reason) {

    private static Ruling prevented(Reason obstacle) {
        return new Ruling(null, null, null, obstacle);
    }

    /** The first test that fits decides. */
    static Ruling of(Working working, Limit limit) {
        Working.Stretch elsewhere = working.predatesOwnSideRule() ? working.deciding() : working.highestElsewhere();
        if (elsewhere != null && fieldStrengthOf(elsewhere) > limit.highest()) {
            return by(elsewhere, limit, null);
        }
        Working.Stretch highest = Stretches.higher(elsewhere, working.highestOwnSide());
        if (highest == null) {
            return prevented(working.onLine() + working.beyond() == 0 ? Reason.NOT_AT_LINE : Reason.TOO_FEW_POINTS);
        }
        if (fieldStrengthOf(highest) > limit.highest()) {
            return by(highest, limit, Reason.ONLY_OWN_SIDE);
        }
        if (fieldStrengthOf(highest) > limit.lowest()) {
            return by(highest, limit, limit.codeConflict() ? Reason.CODE_UNKNOWN : Reason.PREFERENCE_UNDECIDED);
        }
        return by(highest, limit, working.stretchesOnLine() > 0 ? null : Reason.ONLY_BEYOND_LINE);
    }

    private static Ruling by(Working.Stretch deciding, Limit limit, @Nullable Reason reason) {
        double fieldStrength = fieldStrengthOf(deciding);
        return new Ruling(deciding, fieldStrength, limit.marginOf(fieldStrength), reason);
    }

    private static double fieldStrengthOf(Working.Stretch stretch) {
        return FieldStrength.rounded(stretch.medianDbuvm());
    }

    Ruling inconclusive(Reason why) {
        return new Ruling(deciding, fieldStrength, margin, why);
    }

    Verdict verdict() {
        if (reason != null) {
            return reason.verdict();
        }
        return requireNonNull(margin) > 0 ? Verdict.EXCEEDS : Verdict.WITHIN;
    }
}
