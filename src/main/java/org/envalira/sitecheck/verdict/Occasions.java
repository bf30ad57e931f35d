package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;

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
        List<LineVerdict> ofOthers = others.stream()
                .filter(cell::isSameAs)
                .flatMap(other -> other.wholeLines().stream())
                .toList();
        return cell.judgedOn(
                cell.wholeLines().stream()
                        .map(line -> line.withOccasions(
                                ofOthers.stream()
                                        .filter(other -> other.depthM() == line.depthM())
                                        .flatMap(other -> Stream.ofNullable(
                                                requireNonNull(other.working()).coverage()))
                                        .flatMap(coverage -> coverage.peaks().stream())
                                        .toList(),
                                cell.arrangement() != null,
                                version.conventions()))
                        .toList(),
                cell.preferential(),
                cell.arrangement());
    }
}
