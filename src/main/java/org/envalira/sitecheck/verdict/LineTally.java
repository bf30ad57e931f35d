package org.envalira.sitecheck.verdict;

import java.time.LocalDate;
import org.envalira.agreement.Conventions;
import org.envalira.agreement.Limit;
import org.envalira.sitecheck.reading.Readings;
import org.jspecify.annotations.Nullable;

/** Gathers a cell's readings on one line and beyond it. */
final class LineTally {
    private final int lineDepthM;
    private final @Nullable Limit limit;
    private final Readings readings;
    private final Conventions conventions;
    private final Coverage.Builder coverage;
    private final Stretches stretchesOnLine;
    private final Stretches stretchesBeyond;

    private int onLine;
    private int beyond;
    private int coarse;
    private int stale;
    private int aboveLimit;

    /** With no limit, the line is the border. */
    LineTally(@Nullable Limit limit, Readings readings, Conventions conventions) {
        this.lineDepthM = limit == null ? 0 : limit.lineDepthM();
        this.limit = limit;
        this.readings = readings;
        this.conventions = conventions;
        this.coverage = new Coverage.Builder(conventions.stretchM());
        this.stretchesOnLine = new Stretches(readings, conventions, false, coverage);
        this.stretchesBeyond = new Stretches(readings, conventions, true, coverage);
    }

    @Nullable
    Limit limit() {
        return limit;
    }

    /** In order of time. */
    void add(int reading, double fieldDbuvm, double depthM) {
        if (!conventions.reaches(depthM, lineDepthM)) {
            return;
        }
        boolean deeper = depthM > lineDepthM + conventions.onLineM();
        beyond += deeper ? 1 : 0;
        onLine += deeper ? 0 : 1;
        aboveLimit += limit != null && limit.isExceededBy(fieldDbuvm) ? 1 : 0;
        if (readings.isCoarse(reading)) {
            coarse++;
        } else if (readings.isStale(reading)) {
            stale++;
        } else {
            (deeper ? stretchesBeyond : stretchesOnLine).add(reading, fieldDbuvm);
        }
    }

    /** What was measured, before it is set against the limit. */
    Working working(
            @Nullable String version,
            LocalDate measuredOn,
            LocalDate measuredUntil,
            Working.@Nullable Conversion conversion,
            Carrier carrier) {
        return new Working(
                version,
                measuredOn,
                measuredUntil,
                null,
                conversion,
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
                carrier.outsidePlan(),
                carrier.aligned(),
                coverage.build(limit));
    }
}
