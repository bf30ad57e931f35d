package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.radio.FieldStrength;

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
                                        .flatMap(other -> peaksOf(
                                                other,
                                                line.depthM(),
                                                10 * Math.log10(widthOf(cell, version) / widthOf(other, version))))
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
                                countedWith(arranged.underAgreement(), others, version)));
    }

    private static double widthOf(CellVerdict cell, Agreement version) {
        return requireNonNullElse(cell.bandwidthMhz(), (double) version.referenceBandwidthMhz());
    }

    /** One file may give the bandwidth and another not, so the figures are scaled. */
    private static Stream<Coverage.Peak> peaksOf(CellVerdict other, int depthM, double scaleDb) {
        return other.wholeLines().stream()
                .filter(line -> line.depthM() == depthM)
                .flatMap(
                        line -> Stream.ofNullable(requireNonNull(line.working()).coverage()))
                .flatMap(coverage -> coverage.peaks().stream())
                .map(peak -> new Coverage.Peak(peak.at(), FieldStrength.rounded(peak.dbuvm() + scaleDb)));
    }
}
