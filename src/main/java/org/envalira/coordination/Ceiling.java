package org.envalira.coordination;

import org.envalira.radio.FieldStrength;
import org.envalira.radio.Subcarriers;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.LineVerdict;
import org.envalira.sitecheck.verdict.Working;
import org.jspecify.annotations.Nullable;

/**
 * A field strength that was agreed for a whole carrier, on one line.
 *
 * @param bandwidthMhz of the carrier, for readings that give none; null if nobody has said
 */
record Ceiling(double dbuvm, int depthM, @Nullable Double bandwidthMhz) {

    /**
     * How far a cell is above it; null where what was measured cannot settle that. As for any limit, the transmitter's own side
     * cannot show an excess, and ground beyond the line cannot show that there is none. Nor can a part of the carrier.
     */
    @Nullable
    Double marginOf(CellVerdict cell) {
        Working working = cell.lines().isEmpty()
                ? cell.working()
                : cell.wholeLines().stream()
                        .filter(line -> line.depthM() == depthM)
                        .findFirst()
                        .map(LineVerdict::working)
                        .orElse(null);
        Working.Stretch deciding = working == null ? null : working.deciding();
        if (working == null || deciding == null) {
            return null;
        }
        Working.Stretch elsewhere = deciding.ownSide() ? working.highestElsewhere() : deciding;
        double wideningDb = wideningDb(cell);
        if (elsewhere != null && marginOf(elsewhere, wideningDb) > 0) {
            return marginOf(elsewhere, wideningDb);
        }
        double highest = marginOf(deciding, wideningDb);
        boolean ownSideAbove = working.highestOwnSide() != null && marginOf(working.highestOwnSide(), wideningDb) > 0;
        boolean whole = !cell.lacksBandwidth() || bandwidthMhz != null;
        return highest <= 0 && !ownSideAbove && whole && working.stretchesOnLine() > 0 ? highest : null;
    }

    private double marginOf(Working.Stretch stretch, double wideningDb) {
        return FieldStrength.rounded(FieldStrength.rounded(stretch.medianDbuvm() + wideningDb) - dbuvm);
    }

    /** From the 5 MHz that a cell without a bandwidth was judged for, to the whole carrier. */
    private double wideningDb(CellVerdict cell) {
        Working.Conversion conversion = cell.working().conversion();
        if (conversion == null || !conversion.bandwidthAssumed() || bandwidthMhz == null) {
            return 0;
        }
        double subcarriers = Subcarriers.of(cell.technology(), conversion.beamed())
                .orElseThrow()
                .inCarrier(bandwidthMhz);
        return 10 * Math.log10(subcarriers) - conversion.carrierDb();
    }
}
