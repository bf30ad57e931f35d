package org.envalira.sitecheck.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.envalira.parsing.Degrees;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Sample;
import org.envalira.table.ColumnChoices;
import org.envalira.table.FilledColumns;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Table;

/** CellMapper's CSV. It has no header, so it is known by its shape, and it has no time. */
final class CellMapper implements Format {
    private static final int LATITUDE = 0;
    private static final int LONGITUDE = 1;
    private static final int MCC = 3;
    private static final int MNC = 4;
    private static final int LEVEL = 7;
    private static final int TYPE = 8;
    private static final int CHANNEL = 10;
    private static final int CODE = 11;

    @Override
    public String code() {
        return "cellmapper";
    }

    @Override
    public boolean read(Sheet sheet, MeasurementCollector collector, ColumnChoices choices) {
        Optional<Table> table = sheet.startingWith(CellMapper::fits);
        Values values = new Values();
        Sample sample = new Sample();
        FilledColumns filled = new FilledColumns(new Row(0, List.of()));
        table.ifPresent(rows -> rows.forEach(row -> {
            filled.accept(row);
            sample.latitude = Degrees.parse(row.get(LATITUDE));
            sample.longitude = Degrees.parse(row.get(LONGITUDE));
            sample.technology = values.technology(row.get(TYPE), Technology::named);
            sample.level = Numbers.parse(row.get(LEVEL));
            sample.channel = Values.channel(row.get(CHANNEL), sample.technology, true);
            sample.code = Values.whole(row.get(CODE));
            sample.network = Values.network(row.get(MCC), row.get(MNC));
            collector.offer(sample);
            collector.endRow(row.line());
        }));
        collector.leftUnread(
                filled.names(column -> !Set.of(LATITUDE, LONGITUDE, MCC, MNC, LEVEL, TYPE, CHANNEL, CODE)
                        .contains(column)),
                List.of());
        return table.isPresent();
    }

    private static boolean fits(Row row) {
        return Math.abs(Degrees.parse(row.get(LATITUDE))) <= 90
                && Math.abs(Degrees.parse(row.get(LONGITUDE))) <= 180
                && Values.network(row.get(MCC), row.get(MNC)) != null
                && Technology.named(row.get(TYPE)).isPresent();
    }
}
