package org.envalira.sitecheck.verdict;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.envalira.agreement.Limit;
import org.jspecify.annotations.Nullable;

/**
 * How good the evidence for a verdict is. What release 0.1 did not note is null.
 *
 * @param readings in the deciding stretch
 * @param occasions on which the limit was exceeded, in all of the complaint's site checks that the reader has
 * @param lengthM of the line that was measured
 * @param percentAbove of that length; null too where there is no limit, or only an arrangement's
 */
public record Support(
        int readings,
        @Nullable Integer occasions,
        @Nullable Integer lengthM,
        @Nullable Integer percentAbove) {
    /** Null where no stretch was formed. */
    static @Nullable Support of(Working working, List<Instant> elsewhere, boolean arranged) {
        Working.Stretch deciding = working.deciding();
        Coverage coverage = working.coverage();
        Limit limit = working.rule();
        if (deciding == null || coverage == null) {
            return deciding == null ? null : new Support(deciding.readings(), null, null, null);
        }
        return new Support(
                deciding.readings(),
                limit == null ? null : Coverage.occasions(Stream.concat(coverage.excesses(limit), elsewhere.stream())),
                coverage.lengthM(),
                limit == null || arranged || coverage.lengthM() == 0
                        ? null
                        : (int) Math.round(100.0 * coverage.aboveM() / coverage.lengthM()));
    }
}
