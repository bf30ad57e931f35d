package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.UUID;
import org.envalira.radio.FieldStrength;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's verdict means beside the rest of the complaint. It is worked out for each reader, from what that reader
 * may read: stored with the site check, it would give the description and the stations away.
 *
 * @param freeCodes where the cell's code is in conflict, preferential codes that nobody was seen to use
 * @param stations that can be its transmitter
 */
public record Finding(
        int index,
        CellVerdict cell,
        boolean codeConflict,
        List<Integer> freeCodes,
        List<Station> stations,
        @Nullable Comparison comparison) {
    /** The same cell in two site checks. */
    public record Comparison(CellVerdict before, CellVerdict after, UUID other) {
        /** Where only one of the two had the bandwidth, the other's figure is scaled to it. */
        public double changeDb() {
            double widening =
                    before.lacksBandwidth() == after.lacksBandwidth() ? 0 : carrierDb(after) - carrierDb(before);
            return FieldStrength.rounded(
                    requireNonNull(after.fieldStrength()) - requireNonNull(before.fieldStrength()) - widening);
        }

        private static double carrierDb(CellVerdict cell) {
            return requireNonNull(cell.working().conversion()).carrierDb();
        }
    }
}
