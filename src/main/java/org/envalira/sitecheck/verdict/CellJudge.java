package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Limit;
import org.envalira.agreement.LimitForComparison;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.envalira.radio.FieldStrength;
import org.envalira.sitecheck.reading.Cell;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.reading.Readings;

/** Goes once through one cell's readings, in order of time, and gives its verdict. */
final class CellJudge {
    private final Cell cell;
    private final Agreement agreement;
    private final Border border;
    private final Readings readings;
    private final Carrier carrier;
    private final double offsetDb;
    private final LineTally[] tallies;

    /** A cell that only lacks a limit is still measured, at the border. */
    private final boolean measurable;

    private int serving;
    private int levels;
    private int strongest;

    /** The others are all the cells of the file. */
    CellJudge(
            Cell cell,
            List<Cell> others,
            Agreement agreement,
            Border border,
            MeasurementSettings settings,
            Readings readings) {
        this.cell = cell;
        this.agreement = agreement;
        this.border = border;
        this.readings = readings;
        this.carrier = Carrier.of(cell, others, agreement, settings);
        Working.Conversion conversion = carrier.conversion();
        this.offsetDb = conversion == null
                ? Double.NaN
                : FieldStrength.overLevelDb(requireNonNull(cell.frequencyMhz()), conversion.carrierDb())
                        - settings.antennaGainDbi()
                        + settings.cableLossDb();
        this.measurable = carrier.obstacle() == null
                || ((carrier.obstacle() == Reason.BAND || isAtFurtherBorder()) && conversion != null);
        this.tallies = carrier.limits().isEmpty()
                ? new LineTally[] {new LineTally(null, readings, agreement.conventions())}
                : carrier.limits().stream()
                        .map(limit -> new LineTally(limit, readings, agreement.conventions()))
                        .toArray(LineTally[]::new);
    }

    CellVerdict judge(int[] inOrder, LimitLines lines) {
        strongest = inOrder[0];
        for (int reading : inOrder) {
            weigh(reading);
        }
        CellVerdict unjudged = withoutALimit(working(tallies[0], inOrder), inOrder.length);
        return carrier.limits().isEmpty()
                ? unjudged
                : unjudged.judgedOn(
                        Arrays.stream(tallies)
                                .map(tally -> judge(tally, inOrder, lines))
                                .toList(),
                        carrier.preferential(),
                        null);
    }

    private CellVerdict withoutALimit(Working measured, int count) {
        Working.Stretch deciding =
                measured.highestElsewhere() != null ? measured.highestElsewhere() : measured.highestOwnSide();
        Working working = measured.decidedBy(null, deciding, null);
        Double field = deciding == null ? null : FieldStrength.rounded(deciding.medianDbuvm());
        Reason reason = requireNonNullElse(carrier.obstacle(), Reason.BAND);
        String band = carrier.band() == null ? null : carrier.band().code();
        LimitForComparison beside =
                band == null || reason != Reason.BAND || cell.widthUnknown() || carrier.country() == null
                        ? null
                        : LimitForComparison.of(
                                agreement,
                                cell.technology(),
                                band,
                                cell.bandwidthMhz(),
                                deciding == null || deciding.ownSide() ? null : field);
        return new CellVerdict(
                cell.technology(),
                cell.channel(),
                cell.frequencyMhz(),
                band,
                cell.code(),
                Objects.toString(cell.network(), null),
                carrier.country(),
                cell.bandwidthMhz(),
                count,
                serving,
                reason.verdict(),
                reason,
                field,
                null,
                null,
                carrier.preferential(),
                working,
                null,
                List.of(),
                beside,
                Support.of(working, List.of(), false),
                List.of());
    }

    private LineVerdict judge(LineTally tally, int[] inOrder, LimitLines lines) {
        Limit limit = requireNonNull(tally.limit());
        Working measured = working(tally, inOrder);
        Ruling ruling = Ruling.of(measured, limit);
        String neighbour = agreement.neighbourOf(requireNonNull(carrier.country()));
        Position measureAt = lines.toMeasure(
                ruling,
                neighbour,
                agreement.conventions(),
                () -> lines.nearest(neighbour, limit.lineDepthM(), readings.position(strongest)));
        return LineVerdict.of(
                ruling, measured.decidedBy(limit, ruling.deciding(), measureAt), false, agreement.conventions());
    }

    private Working working(LineTally tally, int[] inOrder) {
        Working.Conversion conversion = carrier.conversion();
        return tally.working(
                cell.version(),
                readings.day(inOrder[0], agreement.zone()),
                readings.day(inOrder[inOrder.length - 1], agreement.zone()),
                conversion == null
                        ? null
                        : new Working.Conversion(
                                conversion.frequencyDb(),
                                conversion.carrierDb(),
                                conversion.bandwidthAssumed(),
                                levels > 0,
                                conversion.beamed()),
                carrier);
    }

    private void weigh(int reading) {
        double field = readings.level(reading) + (readings.isFieldStrength(reading) ? 0 : offsetDb);
        double depthM =
                isAtFurtherBorder() ? Double.NaN : depthM(readings.latitude(reading), readings.longitude(reading));
        readings.judge(reading, field, depthM);
        serving += readings.isServing(reading) ? 1 : 0;
        levels += readings.isFieldStrength(reading) ? 0 : 1;
        strongest = readings.fieldDbuvm(reading) > readings.fieldDbuvm(strongest) ? reading : strongest;
        if (measurable) {
            for (LineTally tally : tallies) {
                tally.add(reading, field, isAtFurtherBorder() ? 0 : depthM);
            }
        }
    }

    /** Its line is not known, so every reading counts, wherever it was taken. */
    private boolean isAtFurtherBorder() {
        return carrier.obstacle() == Reason.FURTHER_BORDER;
    }

    /** Positive inside the transmitter's neighbour. A third country proves nothing, and has none. */
    private double depthM(double latitude, double longitude) {
        String country = carrier.country() == null ? null : border.countryAt(latitude, longitude);
        if (country == null) {
            return Double.NaN;
        }
        return (country.equals(carrier.country()) ? -1 : 1) * border.distanceM(latitude, longitude);
    }
}
