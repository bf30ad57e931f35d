package org.envalira.sitecheck.reading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Conventions;
import org.envalira.border.Border;
import org.envalira.input.Refusal;
import org.envalira.table.Guess;
import org.envalira.table.Table;
import org.envalira.table.Unread;
import org.jspecify.annotations.Nullable;

/** Takes what a format finds. Every row ends up either as readings or among the skipped, with its cause. */
public final class MeasurementCollector {
    public static final int MOST_READINGS = 5_000_000;

    private static final int NONE = -1;
    private static final int WEAKEST_FIELD_DBUVM = 0;
    private static final int STRONGEST_FIELD_DBUVM = 160;

    private final MeasurementSettings settings;
    private final Agreement agreement;
    private final Border border;
    private Conventions conventions;
    private final ZoneId zone;
    private final long tomorrow;
    private final Function<LocalDate, Optional<Agreement>> versions;

    private final Readings readings = new Readings();
    private final Skips skips = new Skips();
    private final Set<Remark> remarks = EnumSet.noneOf(Remark.class);
    private final Cells cells;
    private final StalePositions stalePositions;
    private final Spectrum.Builder spectrum = new Spectrum.Builder();
    private final Map<String, Agreement> versionsMet = new HashMap<>();

    private final Set<String> unreadColumns = new LinkedHashSet<>();
    private final Set<String> suspectColumns = new LinkedHashSet<>();
    private final Set<Guess> guesses = new LinkedHashSet<>();
    private List<String> unreadSheets = List.of();

    private String file = "";
    private boolean rowGaveReading;
    private @Nullable SkipCause rowCause;
    private long lastTime;
    /** The first of the readings with which this file began, if none has had a time so far. */
    private int firstUndated = NONE;

    private long dayStart;
    private long dayEnd;
    private @Nullable String dayVersion;

    public MeasurementCollector(
            MeasurementSettings settings,
            Agreement agreement,
            Border border,
            Function<LocalDate, Optional<Agreement>> versions) {
        this.settings = settings;
        this.agreement = agreement;
        this.border = border;
        this.conventions = agreement.conventions();
        this.zone = agreement.zone();
        this.versions = versions;
        this.tomorrow = requireNonNull(settings.readOn())
                .plusDays(1)
                .atStartOfDay(zone)
                .toInstant()
                .toEpochMilli();
        this.cells = new Cells(settings, remarks);
        this.stalePositions = new StalePositions(readings, remarks);
        this.lastTime = Sample.NO_TIME;
    }

    public MeasurementSettings settings() {
        return settings;
    }

    public Agreement agreement() {
        return agreement;
    }

    public Border border() {
        return border;
    }

    public void beginFile(String name) {
        file = name;
        stalePositions.endFile();
        lastTime = Sample.NO_TIME;
        leaveUndated();
    }

    private void leaveUndated() {
        if (firstUndated != NONE) {
            remarks.add(Remark.DAY_UNKNOWN);
        }
        firstUndated = NONE;
    }

    /** The readings before a file's first time are taken as of that time, and not as of today. */
    private void takeTime(Sample sample) {
        lastTime = sample.epochMillis;
        if (sample.dayGuessed) {
            remarks.add(Remark.DAY_UNKNOWN);
        } else if (lastTime >= tomorrow) {
            remarks.add(Remark.TIMES_IN_THE_FUTURE);
        }
        if (firstUndated != NONE) {
            String version = versionAt(lastTime);
            for (int reading = firstUndated; reading < readings.size(); reading++) {
                readings.move(reading, lastTime, cells.underVersion(readings.cell(reading), version));
            }
            firstUndated = NONE;
        }
    }

    /** A row can hold several: a serving cell and its neighbours, or two phones. */
    public void offer(Sample sample) {
        SkipCause fault = faultOf(sample);
        if (fault != null) {
            rowCause = requireNonNullElse(rowCause, fault);
            return;
        }
        if (readings.size() == MOST_READINGS) {
            throw Refusal.tooLarge("file", "site-check.too-many-readings", MOST_READINGS);
        }
        boolean timeless = sample.epochMillis == Sample.NO_TIME;
        if (!timeless) {
            takeTime(sample);
        } else if (lastTime == Sample.NO_TIME) {
            lastTime = settings.measuredOn().atStartOfDay(zone).toInstant().toEpochMilli();
            firstUndated = settings.dayGiven() ? NONE : readings.size();
        }
        String version = versionAt(lastTime);
        boolean coarse = sample.networkFix || sample.accuracyM > conventions.worstAccuracyM();
        if (coarse) {
            remarks.add(Remark.COARSE_POSITIONS);
        }
        int flags = (sample.serving ? Block.SERVING : 0)
                | (sample.fieldStrength ? Block.FIELD_STRENGTH : 0)
                | (coarse ? Block.COARSE : 0)
                | (timeless ? Block.TIMELESS : 0);
        readings.add(sample, lastTime, cells.numberOf(sample, requireNonNull(sample.technology), version), flags);
        stalePositions.follow(sample, conventions);
        rowGaveReading = true;
    }

    private @Nullable SkipCause faultOf(Sample sample) {
        if (!sample.hasPosition()) {
            return SkipCause.NO_POSITION;
        }
        if (sample.technology == null) {
            return SkipCause.NO_TECHNOLOGY;
        }
        if (Double.isNaN(sample.level)) {
            return SkipCause.NO_LEVEL;
        }
        boolean plausible = sample.fieldStrength
                ? sample.level >= WEAKEST_FIELD_DBUVM && sample.level <= STRONGEST_FIELD_DBUVM
                : sample.level >= conventions.weakestLevelDbm() && sample.level <= conventions.strongestLevelDbm();
        if (!plausible) {
            return SkipCause.PLACEHOLDER_LEVEL;
        }
        return sample.technology.hasBandwidths()
                        && (sample.bandwidthMhz > sample.technology.widestMhz() || sample.bandwidthMhz < 1)
                ? SkipCause.IMPOSSIBLE_BANDWIDTH
                : null;
    }

    private @Nullable String versionAt(long time) {
        if (settings.furtherBorder() != null) {
            return settings.furtherBorder();
        }
        if (time < dayStart || time >= dayEnd) {
            LocalDate day = LocalDate.ofInstant(Instant.ofEpochMilli(time), zone);
            dayStart = day.atStartOfDay(zone).toInstant().toEpochMilli();
            dayEnd = day.plusDays(1).atStartOfDay(zone).toInstant().toEpochMilli();
            Optional<Agreement> version = versions.apply(day);
            version.ifPresent(agreement -> versionsMet.put(agreement.version(), agreement));
            conventions = version.orElse(agreement).conventions();
            dayVersion = version.map(Agreement::version).orElse(null);
        }
        return dayVersion;
    }

    /** Counts the row as skipped if nothing offered since the last row was taken. */
    public void endRow(int line) {
        if (!rowGaveReading) {
            skip(line, requireNonNullElse(rowCause, SkipCause.NO_LEVEL));
        }
        rowGaveReading = false;
        rowCause = null;
    }

    public void skip(int line, SkipCause cause) {
        skips.add(file, line, cause);
    }

    public void remark(Remark remark) {
        remarks.add(remark);
    }

    /** The suspects are those among the columns that look like a level, a channel, a code or a network. */
    public void leftUnread(List<String> columns, List<String> suspects) {
        if (unreadColumns.size() < Table.MOST_COLUMNS) {
            unreadColumns.addAll(columns);
            suspectColumns.addAll(suspects);
        }
    }

    public void guessed(List<Guess> some) {
        if (guesses.size() < Table.MOST_COLUMNS) {
            guesses.addAll(some);
        }
    }

    public void leftUnread(List<String> sheets) {
        unreadSheets = sheets;
    }

    public Spectrum.Builder spectrum() {
        return spectrum;
    }

    public ParsedMeasurements finish() {
        leaveUndated();
        if (!guesses.isEmpty()) {
            remarks.add(Remark.COLUMNS_GUESSED);
        }
        if (!suspectColumns.isEmpty()) {
            remarks.add(Remark.COLUMNS_SUSPECT);
        }
        return new ParsedMeasurements(
                settings,
                readings,
                cells.settle(readings),
                cells.settledIds(),
                versionsMet,
                skips,
                remarks,
                spectrum.build(),
                new Unread(List.copyOf(unreadColumns), unreadSheets),
                List.copyOf(suspectColumns),
                List.copyOf(guesses));
    }
}
