package org.envalira.sitecheck.format;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.envalira.parsing.Numbers;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.SkipCause;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Table;

/** A spectrum analyser's trace, after its settings: Keysight's X-series, or Anritsu's. */
final class AnalyserTrace implements Format {
    private static final Map<String, Double> HERTZ = Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6, "ghz", 1e9);

    @Override
    public String code() {
        return "trace";
    }

    @Override
    public boolean read(Sheet sheet, MeasurementCollector collector, ColumnChoices choices) {
        Optional<Table> keysight = sheet.header(
                        row -> row.size() > 1 && row.get(0).equalsIgnoreCase("X Axis Units") ? 1 : 0)
                .map(Sheet.Header::table);
        Optional<Table> anritsu = sheet.candidates().stream()
                .filter(table ->
                        table.head().stream().anyMatch(row -> row.get(0).equalsIgnoreCase("<ANRITSU>")))
                .max(Comparator.comparing(table -> table.head().stream()
                        .filter(row -> row.size() > 1 && row.get(0).matches("\\w+"))
                        .count()));
        if (keysight.isPresent()) {
            keysight.get().forEach(new Keysight(collector, keysight.get().byCommas()));
        } else {
            anritsu.ifPresent(table -> table.forEach(row -> readAnritsu(row, collector)));
        }
        return keysight.isPresent() || anritsu.isPresent();
    }

    /** {@code P_0,-86.46 , 6834.677 ,MHz}: the level comes before the frequency. */
    private static void readAnritsu(Row row, MeasurementCollector collector) {
        collector.spectrum().unit("dBm");
        if (row.get(0).startsWith("P_")
                && !collector
                        .spectrum()
                        .add(Numbers.parse(row.get(2)) * hertz(row.get(3)), Numbers.parse(row.get(1)))) {
            collector.skip(row.line(), SkipCause.NO_LEVEL);
        }
    }

    private static double hertz(String unit) {
        return HERTZ.getOrDefault(unit.toLowerCase(Locale.ROOT), Double.NaN);
    }

    /** Settings as key and value, a line DATA, then frequency and level. */
    private static final class Keysight implements Consumer<Row> {
        private final MeasurementCollector collector;
        private final boolean byCommas;
        private double hertz = 1;
        private boolean data;

        Keysight(MeasurementCollector collector, boolean byCommas) {
            this.byCommas = byCommas;
            this.collector = collector;
        }

        @Override
        public void accept(Row row) {
            if (row.get(0).equalsIgnoreCase("DATA")) {
                data = true;
            } else if (row.get(0).equalsIgnoreCase("X Axis Units")) {
                hertz = hertz(row.get(1));
            } else if (row.get(0).equalsIgnoreCase("Y Axis Units") && row.get(1).length() < 10) {
                collector.spectrum().unit(row.get(1));
            } else if (data
                    && byCommas
                    && row.size() > 2
                    && !row.get(2).isEmpty()
                    && (Values.areHalves(row.get(0), row.get(1)) || Values.areHalves(row.get(1), row.get(2)))) {
                collector.skip(row.line(), SkipCause.SPLIT_AT_DECIMAL_COMMAS);
            } else if (data
                    && !collector.spectrum().add(Numbers.parse(row.get(0)) * hertz, Numbers.parse(row.get(1)))) {
                collector.skip(row.line(), SkipCause.NO_LEVEL);
            }
        }
    }
}
