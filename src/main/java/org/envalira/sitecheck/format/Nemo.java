package org.envalira.sitecheck.format;

import java.util.Optional;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Sheet;

/** Nemo Outdoor and Handy logs (.nmf): one record a line, each measurement at the last position before it. */
final class Nemo implements Format {
    @Override
    public String code() {
        return "nemo";
    }

    @Override
    public boolean read(Sheet sheet, MeasurementCollector collector, ColumnChoices choices) {
        Optional<Sheet.Header> product =
                sheet.header(row -> row.size() > 1 && row.get(0).equalsIgnoreCase("#PRODUCT") ? 1 : 0);
        product.ifPresent(first -> {
            NemoLog log = new NemoLog(collector);
            // The record names no columns, so joined logs may differ in it.
            first.table().forEach(row -> {
                if (row.line() > first.row().line()) {
                    log.accept(row);
                }
            });
        });
        return product.isPresent();
    }
}
