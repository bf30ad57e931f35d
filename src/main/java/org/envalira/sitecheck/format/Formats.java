package org.envalira.sitecheck.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.envalira.input.Upload;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Sheet;
import org.envalira.table.container.Sheets;
import org.jspecify.annotations.Nullable;

/** Finds each sheet's format, and has it read. */
public final class Formats {
    /** The particular before the general. */
    private static final List<Format> ALL = List.of(
            new Nemo(),
            new AnalyserTrace(),
            new SdrSweep(),
            new GNetTrack(),
            new GMonPro(),
            new Romes(),
            new Tems(),
            new Azenqos(),
            new OpenCellId(),
            new CellMapper(),
            new PlainTrace(),
            new PlainTable());

    /** G-NetTrack writes these beside a log. They repeat some of its rows. */
    private static final Pattern COMPANION = Pattern.compile(".*_(events|datatest|cellinfo|statistics|verbose)\\.txt");

    private Formats() {}

    public static List<String> codes() {
        return ALL.stream().map(Format::code).distinct().toList();
    }

    /** Gives the code of the first format met; empty if there was none. */
    public static Optional<String> read(Upload upload, MeasurementCollector collector, ColumnChoices choices) {
        List<String> met = new ArrayList<>();
        List<String> unread = Sheets.read(upload, Upload.MOST_MEGABYTES, sheet -> {
            collector.beginFile(sheet.name());
            Format format = COMPANION.matcher(sheet.name()).matches() ? null : readerOf(sheet, collector, choices);
            if (format != null) {
                met.add(format.code());
            } else if (!sheet.name().isEmpty() && sheet.hasRows()) {
                collector.remark(Remark.PARTS_NOT_READ);
            }
            return format != null;
        });
        collector.leftUnread(unread);
        return met.stream().findFirst();
    }

    private static @Nullable Format readerOf(Sheet sheet, MeasurementCollector collector, ColumnChoices choices) {
        for (Format format : ALL) {
            if (format.read(sheet, collector, choices)) {
                return format;
            }
        }
        return null;
    }
}
