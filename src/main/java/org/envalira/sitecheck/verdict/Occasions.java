package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;

/** Counts the occasions on which a cell exceeded over several site checks. It is never stored, since readers have different ones. */
public final class Occasions {
    private Occasions() {}

    /** False where other site checks could change nothing. */
    public static boolean matterTo(CellVerdict cell) {
        return cell.working().coverage() != null && !cell.lines().isEmpty();
    }

    public static Assessment countedWith(Assessment own, List<CellVerdict> others, Versions versions) {
        return own.withCells(own.cells().stream()
                .map(cell -> matterTo(cell)
                        ? countedWith(
                                cell, others, versions.named(cell.working().version()))
                        : cell)
                .toList());
    }

    static CellVerdict countedWith(CellVerdict cell, List<CellVerdict> others, Agreement version) {
        CellVerdict.Arranged arranged = cell.arrangement();
        return cell.judgedOn(
                cell.wholeLines().stream()
                        .map(line -> line.withOccasions(
                                others.stream()
                                        .filter(cell::isSameAs)
                                        .flatMap(other -> excessesOf(other, line.depthM()))
                                        .toList(),
                                arranged != null,
                                version.conventions()))
                        .toList(),
                cell.preferential(),
                arranged == null
                        ? null
                        : new CellVerdict.Arranged(
                                arranged.id(),
                                arranged.between(),
                                countedWith(
                                        arranged.underAgreement(),
                                        others.stream()
                                                .map(Occasions::underAgreement)
                                                .toList(),
                                        version)));
    }

    private static CellVerdict underAgreement(CellVerdict cell) {
        return cell.arrangement() == null ? cell : cell.arrangement().underAgreement();
    }

    /** Each is above the limit of its own day and bandwidth. */
    private static Stream<Instant> excessesOf(CellVerdict other, int depthM) {
        return other.wholeLines().stream()
                .filter(line -> line.depthM() == depthM)
                .map(line -> requireNonNull(line.working()))
                .flatMap(working -> Stream.ofNullable(working.coverage())
                        .flatMap(coverage -> coverage.excesses(requireNonNull(working.rule()))));
    }
}
