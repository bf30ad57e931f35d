package org.envalira.sitecheck.format;

import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.envalira.parsing.Degrees;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Sample;
import org.envalira.sitecheck.reading.SkipCause;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a table with known columns into samples. */
final class RowReader implements Consumer<Row> {
    private static final int HIGHEST_RXLEV = 63;
    private static final int RXLEV_ZERO_DBM = -110;
    private static final int LOWEST_FREQUENCY_MHZ = 400;

    private final TableFormat format;
    private final int width;
    private final boolean byCommas;
    private final List<Column> levels;
    private final MeasurementCollector collector;
    private final List<Slot> slots;
    private final Values values;
    private final NetworkColumns networks;
    private final Times times;
    private final FixColumns fix;
    private final Function<String, Optional<Technology>> naming;
    private final Map<Meaning, Column> shared = new EnumMap<>(Meaning.class);
    private final Sample sample = new Sample();

    RowReader(TableFormat format, Sheet.Header header, List<Column> columns, MeasurementCollector collector) {
        this.format = format;
        this.width = header.row().size();
        this.byCommas = header.table().byCommas();
        this.levels = columns.stream()
                .filter(column ->
                        Set.of(Meaning.LEVEL, Meaning.FIELD, Meaning.RSSI).contains(column.meaning()))
                .toList();
        this.collector = collector;
        this.slots = Slot.of(columns);
        this.values = new Values();
        this.networks = new NetworkColumns(collector);
        this.naming = format::technology;
        columns.stream()
                .sorted(Comparator.comparing(Column::rank))
                .forEach(column -> shared.putIfAbsent(column.meaning(), column));
        boolean universal = columns.stream()
                .anyMatch(column -> column.equals(shared.get(Meaning.TIME))
                        && List.of("utc", "gmt").contains(column.unit()));
        this.times = new Times(
                collector,
                universal ? ZoneOffset.UTC : collector.settings().timeZone(),
                collector.settings().measuredOn());
        this.fix = new FixColumns(
                columns,
                new Times(
                        collector,
                        collector.settings().timeZone(),
                        collector.settings().measuredOn()));
    }

    private String cell(Row row, Meaning meaning) {
        Column column = shared.get(meaning);
        return column == null ? "" : row.get(column.index());
    }

    @Override
    public void accept(Row row) {
        sample.latitude = Degrees.parse(cell(row, Meaning.LATITUDE));
        sample.longitude = Degrees.parse(cell(row, Meaning.LONGITUDE));
        if (row.size() > width && isSplitAtDecimalCommas(row)) {
            collector.skip(row.line(), SkipCause.SPLIT_AT_DECIMAL_COMMAS);
            return;
        }
        String accuracy = cell(row, Meaning.ACCURACY);
        sample.accuracyM = Numbers.parse(accuracy) * (accuracy.endsWith("km") ? 1000 : 1);

        sample.epochMillis = sample.hasPosition() ? times.epochMillis(moment(row)) : Sample.NO_TIME;
        fix.read(row, sample);
        for (Slot slot : slots) {
            read(row, slot);
            if (slot.serving || (!Double.isNaN(sample.level) && !format.isFiller(sample))) {
                collector.offer(sample);
            }
        }
        collector.endRow(row.line());
    }

    /** For a row that is longer than the header. Phones write whole levels, and columns that their header lacks. */
    private boolean isSplitAtDecimalCommas(Row row) {
        if (row.size() > width + 1 && sample.latitude == Math.rint(sample.latitude) && sample.latitude != 0) {
            return true;
        }
        return byCommas
                && !format.isPhoneLog()
                && !Double.isNaN(Numbers.parse(row.get(width)))
                && levels.stream()
                        .anyMatch(level -> Values.areHalves(row.get(level.index()), row.get(level.index() + 1)));
    }

    /** A spreadsheet gives a day as its midnight, and the time column may hold the day too. */
    private String moment(Row row) {
        String date = cell(row, Meaning.DATE);
        String time = cell(row, Meaning.TIME);
        if (date.isEmpty() || time.isEmpty()) {
            return date + time;
        }
        return time.matches("\\d{1,2}[:h.]\\d\\d(?![-/.](\\d{4}|\\d\\d[ T]\\d)).*")
                ? date.replaceFirst("[T ]00:00(:00)?$", "") + " " + time
                : time;
    }

    private void read(Row row, Slot slot) {
        String named = slot.technologyIn(row);
        Technology technology = !named.isEmpty() ? values.technology(named, naming) : unnamed(slot);
        sample.technology = technology;
        sample.serving = slot.serving;
        sample.level = Double.NaN;
        if (technology == null) {
            return;
        }
        Column bandwidth = slot.filled(row, technology, Meaning.BANDWIDTH);
        sample.bandwidthMhz = bandwidth == null
                ? Double.NaN
                : Values.bandwidthMhz(row.get(bandwidth.index()), bandwidth.unit(), technology);
        if (format.isPhoneLog() && !technology.hasBandwidth(sample.bandwidthMhz)) {
            sample.bandwidthMhz = Double.NaN;
        }
        readLevel(row, slot, technology);
        sample.channel = Values.channel(slot.text(row, technology, Meaning.CHANNEL), technology, format.isPhoneLog());
        Column frequency = slot.filled(row, technology, Meaning.FREQUENCY);
        sample.frequencyMhz = frequency == null
                ? Double.NaN
                : Values.megahertz(row.get(frequency.index()), frequency.unit(), LOWEST_FREQUENCY_MHZ);
        sample.code = Values.whole(slot.text(row, technology, Meaning.CODE));
        sample.network = networks.read(row, slot, technology);
    }

    /** RSRP and PCI are NR's names too, so there the form decides. */
    private @Nullable Technology unnamed(Slot slot) {
        Technology stated = collector.settings().technology();
        return slot.implied == null || (slot.implied == Technology.LTE && stated == Technology.NR)
                ? stated
                : slot.implied;
    }

    private void readLevel(Row row, Slot slot, Technology technology) {
        Column field = slot.filled(row, technology, Meaning.FIELD);
        Column level = slot.filled(row, technology, Meaning.LEVEL);
        if (level == null && technology == Technology.GSM) {
            level = slot.filled(row, technology, Meaning.RSSI);
        }
        // Without a bandwidth, RSRP can be judged and a field strength cannot.
        boolean unjudgeable = technology.hasBandwidths()
                && Double.isNaN(sample.bandwidthMhz)
                && collector.settings().bandwidthOf(technology) == null;
        Column column = field == null || (unjudgeable && level != null) ? level : field;
        if (column == null) {
            return;
        }
        String text = row.get(column.index());
        String unit = Levels.unitIn(text);
        sample.level = Levels.inUsualUnit(Numbers.parse(text), unit.isEmpty() ? column.unit() : unit);
        sample.fieldStrength = Levels.isOfField(unit) || (column.meaning() == Meaning.FIELD && !Levels.isOfPower(unit));
        boolean rxLev = technology == Technology.GSM
                && column.technology() == Technology.GSM
                && column.meaning() == Meaning.LEVEL
                && unit.isEmpty()
                && column.unit().isEmpty();
        if (rxLev && sample.level >= 0 && sample.level <= HIGHEST_RXLEV) {
            sample.level += RXLEV_ZERO_DBM;
        }
    }
}
