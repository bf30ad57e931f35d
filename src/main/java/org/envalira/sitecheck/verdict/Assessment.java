package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.envalira.agreement.Conventions;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.reading.Skips;
import org.envalira.sitecheck.reading.Spectrum;
import org.envalira.table.Guess;
import org.envalira.table.Unread;
import org.jspecify.annotations.Nullable;

/**
 * What a file shows. A saved one is kept as it is, with the rules that it was made by.
 *
 * @param format of the file
 * @param skippedRows the first hundred
 * @param indicative whether the height or the equipment departs from the agreement's
 * @param conventions of the version that the first cell was judged by
 * @param cells those that matter first
 * @param unread null in one that release 0.1 saved, which kept no such account
 * @param suspectColumns the unread ones that look like a level, a channel, a code or a network
 */
public record Assessment(
        String format,
        int readings,
        int skipped,
        List<Skips.Skipped> skippedRows,
        List<Skips.CauseCount> skippedByCause,
        boolean indicative,
        List<CellVerdict> cells,
        List<Remark> remarks,
        MeasurementSettings settings,
        Conventions conventions,
        @Nullable Spectrum spectrum,
        @Nullable Unread unread,
        List<String> suspectColumns,
        List<Guess> guessedColumns) {
    public Assessment {
        suspectColumns = requireNonNullElse(suspectColumns, List.of());
        guessedColumns = requireNonNullElse(guessedColumns, List.of());
    }

    /** Without those that a page shows with the names of their columns. */
    public List<Remark> plainRemarks() {
        return remarks.stream()
                .filter(remark -> remark != Remark.COLUMNS_GUESSED && remark != Remark.COLUMNS_SUSPECT)
                .toList();
    }

    /** Whether a cell has another row, for days on which other rules held. */
    public boolean hasOtherDaysOf(CellVerdict cell) {
        return cells.stream()
                .anyMatch(other -> other.isSameAs(cell)
                        && !other.working().measuredOn().equals(cell.working().measuredOn()));
    }

    public long count(Verdict verdict) {
        return cells.stream().filter(cell -> cell.verdict() == verdict).count();
    }

    public Assessment withCells(List<CellVerdict> others) {
        return new Assessment(
                format,
                readings,
                skipped,
                skippedRows,
                skippedByCause,
                indicative,
                others,
                remarks,
                settings,
                conventions,
                spectrum,
                unread,
                suspectColumns,
                guessedColumns);
    }

    /** As if its file had held only these cells. */
    public Assessment narrowedTo(List<CellVerdict> some, MeasurementSettings theirSettings) {
        return new Assessment(
                format,
                cells.isEmpty()
                        ? readings
                        : some.stream().mapToInt(CellVerdict::readings).sum(),
                skipped,
                skippedRows,
                skippedByCause,
                indicative,
                some,
                remarks,
                theirSettings,
                conventions,
                spectrum,
                unread,
                suspectColumns,
                guessedColumns);
    }

    /** In their order, with their networks. It tells apart what different readers are given of one site check. */
    public List<String> cellNames() {
        return cells.stream().map(cell -> cell.network() + " " + cell.name()).toList();
    }
}
