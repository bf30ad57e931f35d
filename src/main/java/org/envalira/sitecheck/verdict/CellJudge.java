package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Limit;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.envalira.radio.FieldStrength;
import org.envalira.sitecheck.reading.Cell;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.reading.Readings;
import org.jspecify.annotations.Nullable;

/** Goes once through one cell's readings, in order of time, and gives its verdict. */
final class CellJudge {

    private final Cell cell;
    private final Agreement agreement;
    private final Border border;
    private final Readings readings;
    private final Carrier carrier;
    private final double offsetDb;
    private final Stretches stretchesOnLine;
    private final Stretches stretchesBeyond;

    private int serving;
    private int levels;
    private int onLine;
    private int beyond;
    private int coarse;
    private int stale;
    private int aboveLimit;
    private int strongest;

    CellJudge(Cell cell, Agreement agreement, Border border, MeasurementSettings settings, Readings readings) {
        this.cell = cell;
        this.agreement = agreement;
        this.border = border;
        this.readings = readings;
        this.carrier = Carrier.of(cell, agreement, settings);
        Working.Conversion conversion = carrier.conversion();
        this.offsetDb = conversion == null
                ? Double.NaN
                : FieldStrength.overLevelDb(requireNonNull(cell.frequencyMhz()), conversion.carrierDb())
                        - settings.antennaGainDbi()
                        + settings.cableLossDb();
        this.stretchesOnLine = new Stretches(readings, agreement.conventions(), false);
        this.stretchesBeyond = new Stretches(readings, agreement.conventions(), true);
    }

    CellVerdict judge(int[] inOrder, LimitLines lines) {
        strongest = inOrder[0];
        for (int reading : inOrder) {
            weigh(reading);
        }
        Working measured = working(inOrder[0]);
        Limit limit = carrier.limit();
        Ruling ruling =
                limit == null ? Ruling.prevented(requireNonNull(carrier.obstacle())) : Ruling.of(measured, limit);
        Working working = limit == null
                ? measured
                : measured.decidedBy(limit, ruling.deciding(), toMeasure(ruling, limit, lines));
        return new CellVerdict(
                cell.technology(),
                cell.channel(),
                cell.frequencyMhz(),
                carrier.band() == null ? null : carrier.band().code(),
                cell.code(),
                Objects.toString(cell.network(), null),
                carrier.country(),
                cell.bandwidthMhz(),
                inOrder.length,
                serving,
                ruling.verdict(),
                ruling.reason(),
                ruling.fieldStrength(),
                limit == null ? null : limit.highest(),
                ruling.margin(),
                carrier.preferential(),
                working,
                null);
    }

    /** What was measured, before it is set against the limit. */
    private Working working(int firstReading) {
        Working.Conversion conversion = carrier.conversion();
        return new Working(
                cell.version(),
                LocalDate.ofInstant(Instant.ofEpochMilli(readings.epochMillis(firstReading)), agreement.zone()),
                null,
                conversion == null
                        ? null
                        : new Working.Conversion(
                                conversion.frequencyDb(),
                                conversion.carrierDb(),
                                conversion.bandwidthAssumed(),
                                levels > 0),
                onLine,
                beyond,
                coarse,
                stale,
                stretchesOnLine.count(),
                stretchesBeyond.count(),
                aboveLimit,
                null,
                stretchesOnLine.highestOwnSide(),
                Stretches.higher(stretchesOnLine.highestElsewhere(), stretchesBeyond.highestElsewhere()),
                null,
                carrier.outsidePlan());
    }

    private @Nullable Position toMeasure(Ruling ruling, Limit limit, LimitLines lines) {
        String neighbour = agreement.neighbourOf(requireNonNull(carrier.country()));
        return lines.toMeasure(
                ruling,
                neighbour,
                agreement.conventions(),
                () -> lines.nearest(neighbour, limit.lineDepthM(), readings.position(strongest)));
    }

    private void weigh(int reading) {
        double field = readings.level(reading) + (readings.isFieldStrength(reading) ? 0 : offsetDb);
        double depthM = depthM(readings.latitude(reading), readings.longitude(reading));
        readings.judge(reading, field, depthM);
        serving += readings.isServing(reading) ? 1 : 0;
        levels += readings.isFieldStrength(reading) ? 0 : 1;
        strongest = readings.fieldDbuvm(reading) > readings.fieldDbuvm(strongest) ? reading : strongest;
        Limit limit = carrier.limit();

        if (limit == null || !limit.appliesAt(depthM, agreement.conventions())) {
            return;
        }
        boolean deeper = depthM > limit.lineDepthM() + agreement.conventions().onLineM();
        beyond += deeper ? 1 : 0;
        onLine += deeper ? 0 : 1;
        aboveLimit += limit.isExceededBy(field) ? 1 : 0;
        if (readings.isCoarse(reading)) {
            coarse++;
        } else if (readings.isStale(reading)) {
            stale++;
        } else {
            (deeper ? stretchesBeyond : stretchesOnLine).add(reading, field);
        }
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
