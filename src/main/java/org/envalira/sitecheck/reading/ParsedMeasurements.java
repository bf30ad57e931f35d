package org.envalira.sitecheck.reading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.envalira.agreement.Agreement;
import org.envalira.table.Guess;
import org.envalira.table.Unread;
import org.jspecify.annotations.Nullable;

/**
 * All that was found in a file.
 *
 * @param cells by the numbers that the readings have for them
 * @param cellIds the identities that were heard of each
 * @param versions of the agreement, by the names that the cells have for them
 */
public record ParsedMeasurements(
        MeasurementSettings settings,
        Readings readings,
        List<Cell> cells,
        List<List<Long>> cellIds,
        Map<String, Agreement> versions,
        Skips skips,
        Set<Remark> remarks,
        @Nullable Spectrum spectrum,
        Unread unread,
        List<String> suspectColumns,
        List<Guess> guessedColumns) {}
