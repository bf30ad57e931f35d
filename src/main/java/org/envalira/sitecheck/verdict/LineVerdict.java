package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.envalira.agreement.Conventions;
import org.envalira.agreement.Limit;
import org.envalira.agreement.LimitRow;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * How a cell stands on one of its limits' lines.
 *
 * @param working in a cell's list, null for the line whose working is the cell's own
 */
public record LineVerdict(
        int depthM,
        double limit,
        @Nullable Double fieldStrength,
        @Nullable Double margin,
        Verdict verdict,
        @Nullable Reason reason,
        @Nullable Support evidence,
        @Nullable Working working) {
    /** A cell exceeds if any line does, is within if all are, and is otherwise inconclusive for the first line that is. */
    static LineVerdict leading(List<LineVerdict> lines) {
        LineVerdict highest = Collections.max(
                lines,
                Comparator.comparing((LineVerdict line) -> line.verdict == Verdict.EXCEEDS)
                        .thenComparing(line -> requireNonNullElse(line.margin, Double.NEGATIVE_INFINITY)));
        return highest.verdict == Verdict.EXCEEDS
                ? highest
                : lines.stream()
                        .filter(line -> line.verdict != Verdict.WITHIN)
                        .findFirst()
                        .orElse(highest);
    }

    static LineVerdict of(Ruling ruling, Working decided, boolean arranged, Conventions conventions) {
        Limit limit = requireNonNull(decided.rule());
        return new LineVerdict(
                        limit.lineDepthM(),
                        limit.highest(),
                        ruling.fieldStrength(),
                        ruling.margin(),
                        ruling.verdict(),
                        ruling.reason(),
                        null,
                        decided)
                .withOccasions(List.of(), arranged, conventions);
    }

    /** Counts the occasions together with those of other site checks. They decide only where the method asks for several. */
    LineVerdict withOccasions(List<Instant> elsewhere, boolean arranged, Conventions conventions) {
        Support support = Support.of(requireNonNull(working), elsewhere, arranged);
        if (support == null
                || support.occasions() == null
                || (verdict != Verdict.EXCEEDS && reason != Reason.TOO_FEW_OCCASIONS)) {
            return new LineVerdict(depthM, limit, fieldStrength, margin, verdict, reason, support, working);
        }
        boolean enough = support.occasions() >= conventions.leastOccasions();
        return new LineVerdict(
                depthM,
                limit,
                fieldStrength,
                margin,
                enough ? Verdict.EXCEEDS : Verdict.INCONCLUSIVE,
                enough ? null : Reason.TOO_FEW_OCCASIONS,
                support,
                working);
    }

    LineVerdict with(@Nullable Working other) {
        return new LineVerdict(depthM, limit, fieldStrength, margin, verdict, reason, evidence, other);
    }

    public Phrase where() {
        return LimitRow.lineAt(depthM);
    }
}
