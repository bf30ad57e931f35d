package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.With;
import org.envalira.agreement.Limit;
import org.envalira.agreement.LimitForComparison;
import org.envalira.directory.Organisation;
import org.envalira.radio.CellIdentities;
import org.envalira.radio.Network;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one cell. Field strengths are in dBµV/m.
 *
 * @param servingReadings leaves out those of a neighbour cell or a scanner
 * @param fieldStrength the median of its deciding stretch
 * @param lines one for each line of its limits; the cell's own figures are those of the line that decides
 * @param preferential of the channel for GSM, of the code otherwise; null where that is unknown
 * @param cellIds the identities (CI, ECI or NCI) that the log gave for it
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
        @With(AccessLevel.PACKAGE) Working working,
        @Nullable Arranged arrangement,
        @With(AccessLevel.PRIVATE) List<LineVerdict> lines,
        @Nullable LimitForComparison forComparison,
        @Nullable Support evidence,
        @With(AccessLevel.PACKAGE) List<Long> cellIds) {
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
            .thenComparing(
                    cell -> cell.margin == null && cell.fieldStrength != null ? -cell.fieldStrength : Double.MAX_VALUE)
            .thenComparing(cell -> -(cell.working.onLine() + cell.working.beyond()))
            .thenComparing(cell -> -cell.readings);

    /** Release 0.1 stored no lines, since a cell had one at most. */
    public CellVerdict {
        cellIds = requireNonNullElse(cellIds, List.of());
        if (lines == null) {
            Limit rule = working.rule();
            evidence = Support.of(working, List.of(), false);
            lines = rule == null
                    ? List.of()
                    : List.of(new LineVerdict(
                            rule.lineDepthM(), rule.highest(), fieldStrength, margin, verdict, reason, evidence, null));
        }
    }

    /** The code of the border at which it was measured; null for the agreement's. */
    public @Nullable String furtherBorder() {
        return reason == Reason.FURTHER_BORDER ? working.version() : null;
    }

    /** The lines, each with its working. */
    public List<LineVerdict> wholeLines() {
        return lines.stream()
                .map(line -> line.working() == null ? line.with(working) : line)
                .toList();
    }

    public List<Limit> limits() {
        return wholeLines().stream()
                .map(line -> requireNonNull(requireNonNull(line.working()).rule()))
                .toList();
    }

    /** The same cell with these lines, each of which has its working. */
    CellVerdict judgedOn(List<LineVerdict> whole, @Nullable Boolean preferred, @Nullable Arranged arranged) {
        LineVerdict leading = LineVerdict.leading(whole);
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
                leading.verdict(),
                leading.reason(),
                leading.fieldStrength(),
                leading.limit(),
                leading.margin(),
                preferred,
                requireNonNull(leading.working()),
                arranged,
                whole.stream()
                        .map(line -> line.depthM() == leading.depthM() ? line.with(null) : line)
                        .toList(),
                null,
                leading.evidence(),
                cellIds);
    }

    /** Only the line that decides, and without its peaks: small enough to be stored with the entry. */
    public CellVerdict brief() {
        return withWorking(working.withCoverage(null))
                .withLines(lines.stream().filter(line -> line.working() == null).toList());
    }

    /** Only a site check that release 0.1 saved can be such: it keeps its verdict, and says so when it is shown. */
    public boolean exceedsOnOwnSide() {
        return verdict == Verdict.EXCEEDS
                && working.deciding() != null
                && working.deciding().ownSide();
    }

    /** As its file gave it. */
    Cell asCell() {
        Working.Conversion conversion = working.conversion();
        return new Cell(
                technology,
                channel,
                frequencyMhz,
                code,
                network == null ? null : Network.parse(network).orElseThrow(),
                bandwidthMhz,
                working.version(),
                technology.hasBandwidths()
                        && bandwidthMhz == null
                        && conversion != null
                        && !conversion.bandwidthAssumed());
    }

    /** Whether its figures are per 5 MHz, for want of a bandwidth. */
    public boolean lacksBandwidth() {
        return working.conversion() != null && working.conversion().bandwidthAssumed();
    }

    public String name() {
        return Cell.name(technology, channel, code);
    }

    /** The same carrier of the same transmitter, perhaps in another site check. */
    public boolean isSameAs(CellVerdict other) {
        return frequencyMhz != null
                && other.frequencyMhz != null
                && technology == other.technology
                && technology.isOneCarrier(
                        frequencyMhz,
                        other.frequencyMhz,
                        code == null ? null : bandwidthMhz != null ? bandwidthMhz : other.bandwidthMhz)
                && Objects.equals(code, other.code)
                && Objects.equals(network, other.network);
    }

    /** The eNBs of its identities. Only LTE fixes how long that part is. */
    public List<Long> nodeIds() {
        return technology == Technology.LTE
                ? cellIds.stream()
                        .map(id -> id / CellIdentities.CELLS_OF_A_NODE)
                        .distinct()
                        .toList()
                : List.of();
    }

    public boolean isOf(Collection<String> networks) {
        return network != null && networks.contains(network);
    }
}
