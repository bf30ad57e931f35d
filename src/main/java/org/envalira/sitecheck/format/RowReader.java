package org.envalira.sitecheck.format;

import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Channels;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Sample;
import org.envalira.sitecheck.reading.SkipCause;
import org.envalira.table.PositionColumns;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a table with known columns into samples. */
final class RowReader implements Consumer<Row> {
    private static final Pattern NOT_SERVING = Pattern.compile("(?i)false|faux|fals|0|no?n?|neigh.*");
    private static final Pattern CLOCK_ALONE = Pattern.compile("\\d{1,2}[:h.]\\d\\d(?![-/.](\\d{4}|\\d\\d[ T]\\d)).*");
    private static final int LOWEST_FREQUENCY_MHZ = 400;
    private static final int HIGHEST_LTE_CHANNEL = 70_645;

    private final TableFormat format;
    private final int width;
    private final boolean byCommas;
    private final List<Column> columns;
    private final LevelColumns levels;
    private final PositionColumns positions;
    private final BitSet used = new BitSet();
    private final MeasurementCollector collector;
    private final List<Slot> slots;
    private final Values values;
    private final NetworkColumns networks;
    private final IdentityColumns identities = new IdentityColumns();
    private final Times times;
    private final FixColumns fix;
    private final Function<String, Optional<Technology>> naming;
    private final Map<Meaning, Column> shared = new EnumMap<>(Meaning.class);
    private final Sample sample = new Sample();
    private String lastUntimed = "";

    RowReader(TableFormat format, Sheet.Header header, List<Column> columns, MeasurementCollector collector) {
        this.format = format;
        this.width = header.row().size();
        this.byCommas = header.table().byCommas();
        this.columns = columns;
        this.levels = new LevelColumns(header, columns, collector, used);
        this.positions = new PositionColumns(
                header.names().values(),
                MeasurementColumns.positions(columns),
                collector.agreement().grid().toGrid());
        this.collector = collector;
        this.slots = Slot.of(columns, used);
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
                collector, universal ? ZoneOffset.UTC : collector.settings().timeZone(), null);
        this.fix = new FixColumns(
                columns, new Times(collector, collector.settings().timeZone(), null));
    }

    /** Whether a value has been taken from the column. */
    boolean hasUsed(int index) {
        return used.get(index)
                || positions.uses(index)
                || fix.uses(index)
                || Stream.of(Meaning.TIME, Meaning.DATE, Meaning.ACCURACY, Meaning.SERVING)
                        .map(shared::get)
                        .anyMatch(column -> column != null && column.index() == index);
    }

    /** Whether it was not used, and no other column said the same of the same cell. */
    boolean hasMissed(int index) {
        return !hasUsed(index)
                && columns.stream()
                        .filter(column -> column.index() == index)
                        .allMatch(column -> levels.matters(column)
                                && columns.stream()
                                        .noneMatch(other -> other.group().equals(column.group())
                                                && other.meaning().isLevel()
                                                && used.get(other.index())
                                                && (column.technology() != Technology.NR
                                                        || other.technology() == Technology.NR)));
    }

    private String cell(Row row, Meaning meaning) {
        Column column = shared.get(meaning);
        return column == null ? "" : row.get(column.index());
    }

    @Override
    public void accept(Row row) {
        Position position = positions.in(row);
        sample.latitude = position.latitude();
        sample.longitude = position.longitude();
        if (row.size() > width && isSplitAtDecimalCommas(row)) {
            collector.skip(row.line(), SkipCause.SPLIT_AT_DECIMAL_COMMAS);
            return;
        }
        String accuracy = cell(row, Meaning.ACCURACY);
        sample.accuracyM = Numbers.parse(accuracy) * (accuracy.endsWith("km") ? 1000 : 1);

        sample.epochMillis = sample.hasPosition() ? timeOf(row) : Sample.NO_TIME;
        sample.dayGuessed = times.hasGuessedDay();
        fix.read(row, sample);
        readCells(row);
        collector.endRow(row.line());
    }

    private void readCells(Row row) {
        String role = cell(row, Meaning.SERVING);
        boolean rowServes = role.isEmpty() || !NOT_SERVING.matcher(role).matches();
        Technology first = null;

        for (Slot slot : slots) {
            if (slot.beside != null && slot.beside != first) {
                continue;
            }
            read(row, slot, first);
            sample.serving = slot.serving && rowServes;
            if (first == null && (!Double.isNaN(sample.level) || !slot.namesNoTechnology())) {
                first = sample.technology;
            }
            // Some tools write an NR cell under the names RSRP and PCI, so it takes an LTE channel to show a second
            // carrier.
            boolean repeated = slot.beside == Technology.NR && !Channels.exists(Technology.LTE, sample.channel);
            if (!repeated && (slot.serving || (!Double.isNaN(sample.level) && !format.isFiller(sample)))) {
                collector.offer(sample);
            }
        }
    }

    /** For a row that is longer than the header. Phones write whole levels, and columns that their header lacks. */
    private boolean isSplitAtDecimalCommas(Row row) {
        if (row.size() > width + 1 && sample.latitude == Math.rint(sample.latitude) && sample.latitude != 0) {
            return true;
        }
        return byCommas
                && !format.isPhoneLog()
                && !Double.isNaN(Numbers.parse(row.get(width)))
                && levels.anyIsSplitAtItsComma(row);
    }

    private long timeOf(Row row) {
        long time = times.epochMillis(moment(row));
        if (time != Sample.NO_TIME) {
            return time;
        }
        String date = cell(row, Meaning.DATE);
        String dated = date.isEmpty() ? cell(row, Meaning.TIME) : date;
        if (dated.equals(lastUntimed)) {
            return Sample.NO_TIME;
        }
        lastUntimed = dated;
        return times.dayOf(dated);
    }

    /** A spreadsheet gives a day as its midnight, and the time column may hold the day too. */
    private String moment(Row row) {
        String date = cell(row, Meaning.DATE);
        String time = times.asClock(cell(row, Meaning.TIME));
        if (date.isEmpty() || time.isEmpty()) {
            return date.isEmpty() ? time : date;
        }
        return CLOCK_ALONE.matcher(time).matches() ? date.replaceFirst("[T ]00:00(:00)?$", "") + " " + time : time;
    }

    /** A neighbour whose columns name no technology is of the row's. */
    private void read(Row row, Slot slot, @Nullable Technology ofRow) {
        String named = slot.technologyIn(row);
        Technology technology =
                !named.isEmpty() ? values.technology(named, naming) : follows(row, slot, ofRow) ? ofRow : unnamed(slot);
        sample.technology = technology;
        sample.level = Double.NaN;
        if (technology == null) {
            return;
        }
        Column bandwidth = slot.filled(row, technology, Meaning.BANDWIDTH);
        sample.bandwidthMhz = bandwidth == null
                ? Double.NaN
                : Values.bandwidthMhz(slot.take(row, bandwidth), bandwidth.unit(), technology);
        if (format.isPhoneLog() && !technology.hasBandwidth(sample.bandwidthMhz)) {
            sample.bandwidthMhz = Double.NaN;
        }
        levels.read(row, slot, technology, sample);
        sample.channel = Values.channel(slot.text(row, technology, Meaning.CHANNEL), technology, format.isPhoneLog());
        Column frequency = slot.filled(row, technology, Meaning.FREQUENCY);
        sample.frequencyMhz = frequency == null
                ? Double.NaN
                : Values.megahertz(slot.take(row, frequency), frequency.unit(), LOWEST_FREQUENCY_MHZ);
        sample.code = Values.whole(slot.text(row, technology, Meaning.CODE));
        sample.network = networks.read(row, slot, technology);
        sample.cellId = identities.read(row, slot, technology);
    }

    private static boolean follows(Row row, Slot slot, @Nullable Technology ofRow) {
        if (ofRow == null || slot.serving || !slot.namesNoTechnology()) {
            return false;
        }
        return slot.implied == null
                || (slot.implied == Technology.LTE
                        && ofRow == Technology.NR
                        && Values.whole(slot.text(row, ofRow, Meaning.CHANNEL)) > HIGHEST_LTE_CHANNEL);
    }

    /** RSRP and PCI are NR's names too, so there the form decides. */
    private @Nullable Technology unnamed(Slot slot) {
        Technology stated = collector.settings().technology();
        return slot.implied == null
                        || (slot.implied == Technology.LTE
                                && stated == Technology.NR
                                && slots.stream().noneMatch(other -> other.implied == Technology.NR))
                ? stated
                : slot.implied;
    }
}
