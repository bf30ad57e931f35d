package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.envalira.complaint.view.EntryView;
import org.envalira.database.StoredJson;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What the complaint's page says of a site check without opening it.
 *
 * @param leading the cell that matters most; null for a sweep or a trace, and where the reader has none but the complainant's
 */
public record Headline(
        String format,
        int readings,
        int cells,
        long exceeding,
        boolean indicative,
        @Nullable CellVerdict leading) {
    static Headline of(Assessment assessment, Comparator<CellVerdict> order) {
        return of(assessment, order, cell -> false);
    }

    /** Cells that are set aside neither lead nor count as exceeding. */
    static Headline of(Assessment assessment, Comparator<CellVerdict> order, Predicate<CellVerdict> aside) {
        List<CellVerdict> cells =
                assessment.cells().stream().filter(aside.negate()).toList();
        return new Headline(
                assessment.format(),
                assessment.readings(),
                assessment.cells().size(),
                cells.stream().filter(cell -> cell.verdict() == Verdict.EXCEEDS).count(),
                assessment.indicative(),
                cells.stream().min(order).map(CellVerdict::brief).orElse(null));
    }

    public static Headline of(EntryView siteCheck) {
        return StoredJson.read(requireNonNull(siteCheck.headline()), Headline.class);
    }

    /** Besides the leading cell. */
    public long othersExceeding() {
        return exceeding - (leading != null && leading.verdict() == Verdict.EXCEEDS ? 1 : 0);
    }
}
