package org.envalira.sitecheck.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.envalira.directory.Organisation;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one cell. Field strengths are in dBµV/m.
 *
 * @param servingReadings leaves out those of a neighbour cell or a scanner
 * @param fieldStrength the median of its deciding stretch
 * @param preferential of the channel for GSM, of the code otherwise; null where that is unknown
 */
public record CellVerdict(
        Technology technology,
        @Nullable Integer channel,
        @Nullable Double frequencyMhz,
        @Nullable String band,
        @Nullable Integer code,
        @Nullable String network,
        @Nullable String transmitterCountry,
        @Nullable Double bandwidthMhz,
        int readings,
        int servingReadings,
        Verdict verdict,
        @Nullable Reason reason,
        @Nullable Double fieldStrength,
        @Nullable Double limit,
        @Nullable Double margin,
        @Nullable Boolean preferential,
        Working working,
        @Nullable Arranged arrangement) {
    /**
     * The arrangement whose figure the verdict uses. It is never stored, since not every reader may know of it.
     *
     * @param underAgreement the verdict without it
     */
    public record Arranged(UUID id, List<Organisation> between, CellVerdict underAgreement) {}
    /** Those that matter first: the furthest above, then those that were judged, then the most measured. */
    public static final Comparator<CellVerdict> BY_WEIGHT = Comparator.comparing(
                    (CellVerdict cell) -> cell.verdict != Verdict.EXCEEDS)
            .thenComparing(cell -> cell.margin == null ? Double.MAX_VALUE : -cell.margin)
            .thenComparing(cell -> cell.verdict == Verdict.NOT_COVERED)
            .thenComparing(cell -> -(cell.working.onLine() + cell.working.beyond()))
            .thenComparing(cell -> -cell.readings);

    /** Only a site check that release 0.1 saved can be such: it keeps its verdict, and says so when it is shown. */
    public boolean exceedsOnOwnSide() {
        return verdict == Verdict.EXCEEDS
                && working.deciding() != null
                && working.deciding().ownSide();
    }

    CellVerdict with(Working other) {
        return new CellVerdict(
                technology,
                channel,
                frequencyMhz,
                band,
                code,
                network,
                transmitterCountry,
                bandwidthMhz,
                readings,
                servingReadings,
                verdict,
                reason,
                fieldStrength,
                limit,
                margin,
                preferential,
                other,
                arrangement);
    }

    public String name() {
        return Cell.name(technology, channel, code);
    }

    /** The same carrier of the same transmitter, perhaps in another site check. */
    public boolean isSameAs(CellVerdict other) {
        return frequencyMhz != null
                && frequencyMhz.equals(other.frequencyMhz)
                && technology == other.technology
                && Objects.equals(code, other.code)
                && Objects.equals(network, other.network);
    }
}
