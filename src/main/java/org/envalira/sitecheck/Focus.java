package org.envalira.sitecheck;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.envalira.directory.Organisation;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Verdict;

/** Which cell a site check is about. */
final class Focus {

    private Focus() {}

    /** An excess that no coordination allows comes first. */
    static Comparator<CellVerdict> byExcess(Predicate<CellVerdict> allowed) {
        return Comparator.comparing((CellVerdict cell) -> !offends(cell, allowed))
                .thenComparing(CellVerdict.BY_WEIGHT);
    }

    /**
     * A complaint is about the other country's cells, however strong the complainant's own are. Once none exceeds, it is about
     * the one that did, and else about those of a named operator.
     *
     * @param exceeded cells that exceeded in the complaint's other site checks
     */
    static Comparator<CellVerdict> inComplaint(
            String homeCountry, List<Organisation> named, List<CellVerdict> exceeded, Predicate<CellVerdict> allowed) {
        return Comparator.comparing((CellVerdict cell) -> !isAbroad(cell, homeCountry))
                .thenComparingInt(cell -> offends(cell, allowed)
                        ? 0
                        : exceeded.stream().anyMatch(cell::isSameAs) ? 1 : isOf(named, cell) ? 2 : 3)
                .thenComparing(CellVerdict.BY_WEIGHT);
    }

    static boolean isAbroad(CellVerdict cell, String homeCountry) {
        return cell.transmitterCountry() != null && !cell.transmitterCountry().equals(homeCountry);
    }

    static boolean offends(CellVerdict cell, Predicate<CellVerdict> allowed) {
        return cell.verdict() == Verdict.EXCEEDS && !allowed.test(cell);
    }

    private static boolean isOf(List<Organisation> operators, CellVerdict cell) {
        return cell.network() != null
                && operators.stream().anyMatch(operator -> operator.networks().contains(cell.network()));
    }
}
