package org.envalira.sitecheck.format;

import java.util.Optional;
import org.envalira.parsing.Numbers;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.SkipCause;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Table;

/** rtl_power and hackrf_sweep: date, time, lowest Hz, highest Hz, step, samples, then a value in uncalibrated dB for each bin. */
final class SdrSweep implements Format {
    private static final int LOW = 2;
    private static final int HIGH = 3;
    private static final int STEP = 4;
    private static final int FIRST_BIN = 6;

    @Override
    public String code() {
        return "sweep";
    }

    @Override
    public boolean read(Sheet sheet, MeasurementCollector collector, ColumnChoices choices) {
        Optional<Table> table = sheet.startingWith(SdrSweep::fits);
        table.ifPresent(rows -> rows.forEach(row -> {
            if (!fits(row)) {
                collector.skip(row.line(), SkipCause.NOT_A_MEASUREMENT);
                return;
            }
            double low = Numbers.parse(row.get(LOW));
            double step = Numbers.parse(row.get(STEP));
            // rtl_power repeats its last value, one bin past the span.
            long bins = Math.min(row.size() - FIRST_BIN, Math.round((Numbers.parse(row.get(HIGH)) - low) / step));
            for (int bin = 0; bin < bins; bin++) {
                collector.spectrum().add(low + bin * step, Numbers.parse(row.get(FIRST_BIN + bin)));
            }
        }));
        return table.isPresent();
    }

    private static boolean fits(Row row) {
        double low = Numbers.parse(row.get(LOW));
        return row.size() > FIRST_BIN
                && row.get(1).contains(":")
                && low >= 1e5
                && Numbers.parse(row.get(HIGH)) > low
                && Numbers.parse(row.get(STEP)) > 0;
    }
}
