package org.envalira.sitecheck.format;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.envalira.parsing.Dates;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.WrittenDate;
import org.envalira.radio.Network;
import org.envalira.radio.Subcarriers;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.reading.Sample;
import org.envalira.sitecheck.reading.SkipCause;
import org.envalira.table.Row;
import org.jspecify.annotations.Nullable;

/** Follows a Nemo log record by record. Its lists state their own sizes, which change with version and device. */
final class NemoLog implements Consumer<Row> {
    private static final Map<Integer, Technology> SYSTEMS =
            Map.of(1, Technology.GSM, 5, Technology.UMTS, 7, Technology.LTE, 8, Technology.LTE, 9, Technology.NR);

    private static final Set<String> MEASUREMENTS = Set.of("CELLMEAS", "PILOTSCAN", "FREQSCAN", "OFDMSCAN");

    /** Of an OFDMSCAN. The other type is of synchronisation signals, and holds no RSRP. */
    private static final int REFERENCE_SIGNAL = 1;

    /** Of an NR cell's measurement. The other type is of CSI reference signals, whose levels no limit is set against. */
    private static final int SYNCHRONISATION_SIGNAL = 1;

    /** A record's own fields, which come after its name, its time and any context ids. */
    private record Fields(Row row, int start) {
        String get(int field) {
            return row.get(start + field);
        }

        int whole(int field) {
            return Values.whole(get(field));
        }

        double number(int field) {
            return Numbers.parse(get(field));
        }

        Fields from(long field) {
            return new Fields(row, (int) Math.min(start + Math.max(field, 0), row.size()));
        }

        /** Where a list begins: a count of items, a count of fields in each, then the items. */
        List<Fields> items() {
            int size = Math.max(whole(1), 1);
            return IntStream.range(0, Math.min(whole(0), (row.size() - start) / size + 1))
                    .mapToObj(item -> from(2 + (long) item * size))
                    .toList();
        }

        Fields afterList() {
            return from(2 + (long) Math.max(whole(0), 0) * Math.max(whole(1), 0));
        }
    }

    private final MeasurementCollector collector;
    private final Sample sample = new Sample();
    private ZoneId zone;
    private @Nullable LocalDate day;
    private Times times;
    private long fixedAt = Sample.NO_TIME;
    private @Nullable Network network;
    private final Map<Integer, Double> bandwidthsByChannel = new HashMap<>();

    NemoLog(MeasurementCollector collector) {
        this.collector = collector;
        this.zone = collector.settings().timeZone();

        this.times = new Times(collector, zone, day);
    }

    @Override
    public void accept(Row row) {
        Fields fields = new Fields(row, 3).from(Values.whole(row.get(2)));
        String name = row.get(0);
        switch (name) {
            case "#UT" ->
                keepTime(
                        Math.abs(fields.number(0)) <= 18 * 60
                                ? ZoneOffset.ofTotalSeconds((int) (fields.number(0) * 60))
                                : zone,
                        day);
            case "#START" ->
                start(Dates.day(fields.get(0))
                        .or(() -> WrittenDate.dayIn(fields.get(0)))
                        .orElse(day));
            case "GPS" -> move(fields);
            case "CHI" -> noteBandwidth(fields);
            case "SEI" -> network = Values.network(fields.get(3), fields.get(4));
            default -> {}
        }
        Technology known = SYSTEMS.get(fields.whole(0));
        Technology technology = known == Technology.NR && !name.equals("CELLMEAS") ? null : known;
        if (technology != null && measure(name, technology, fields)) {
            collector.endRow(row.line());
        } else if (technology == null && MEASUREMENTS.contains(name)) {
            collector.skip(row.line(), SkipCause.OTHER_SYSTEM);
        } else if (!name.startsWith("#")) {
            collector.skip(row.line(), SkipCause.NOT_A_MEASUREMENT);
        }
    }

    /** The channel record of a serving LTE cell: system, band, state, resource blocks, channel. */
    private void noteBandwidth(Fields channel) {
        if (SYSTEMS.get(channel.whole(0)) == Technology.LTE) {
            Subcarriers.LTE
                    .bandwidthOfBlocks(channel.whole(3))
                    .ifPresent(mhz -> bandwidthsByChannel.put(channel.whole(4), mhz));
        }
    }

    /** Of joined logs, none takes over the fix, the network or the bandwidths of the one before. */
    private void start(@Nullable LocalDate newDay) {
        keepTime(zone, newDay);
        sample.fixLost = true;
        network = null;
        bandwidthsByChannel.clear();
    }

    private void keepTime(ZoneId newZone, @Nullable LocalDate newDay) {
        zone = newZone;
        day = newDay;
        times = new Times(collector, zone, day);
    }

    /** Longitude, latitude, height, distance, and the kind of fix, of which 0 is none. The last position is kept for showing. */
    private void move(Fields gps) {
        Sample fix = new Sample();
        fix.longitude = gps.number(0);
        fix.latitude = gps.number(1);
        if (fix.hasPosition()) {
            sample.latitude = fix.latitude;
            sample.longitude = fix.longitude;
        }
        sample.fixLost = !fix.hasPosition() || gps.number(4) <= 0;
        fixedAt = times.epochMillis(gps.row().get(1));
    }

    /** False if the record is no measurement. The second field counts the header fields before the lists. */
    private boolean measure(String name, Technology technology, Fields fields) {
        Fields lists = fields.from(2L + Math.max(fields.whole(1), 0));
        sample.technology = technology;
        sample.bandwidthMhz = Double.NaN;
        switch (name) {
            case "CELLMEAS" -> {
                if (technology == Technology.NR) {
                    measureNrCells(lists);
                } else {
                    measureCells(technology, technology == Technology.UMTS ? lists.afterList() : lists);
                }
            }
            case "PILOTSCAN" ->
                lists.items().forEach(cell -> offer(cell, fields.get(2), cell.whole(0), cell.number(2), false));
            case "FREQSCAN" ->
                lists.items()
                        .forEach(cell -> offer(
                                cell,
                                cell.get(0),
                                cell.whole(1),
                                technology == Technology.GSM ? cell.number(2) : Double.NaN,
                                false));
            case "OFDMSCAN" -> {
                if (fields.whole(3) != REFERENCE_SIGNAL) {
                    return false;
                }
                sample.bandwidthMhz =
                        Subcarriers.LTE.bandwidthOfBlocks(fields.whole(4)).orElse(Double.NaN);
                lists.items().forEach(cell -> offer(cell, fields.get(2), cell.whole(0), cell.number(3), false));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The serving cell is the first of its type: in a soft handover there are several. */
    private void measureCells(Technology technology, Fields list) {
        int servingType = technology == Technology.GSM ? 1 : 0;
        boolean served = false;
        for (Fields cell : list.items()) {
            boolean serving = !served && cell.whole(0) == servingType;
            served |= serving;
            int level = switch (technology) {
                case GSM -> cell.get(4).isEmpty() ? 5 : 4;
                case UMTS -> 6;
                default -> 5;
            };
            // A neighbour on the same channel may be another operator's, and of another width.
            sample.bandwidthMhz = serving ? bandwidthsByChannel.getOrDefault(cell.whole(2), Double.NaN) : Double.NaN;
            offer(cell, cell.get(2), cell.whole(3), cell.number(level), serving);
        }
    }

    /** Type, kind of signal, band, channel, code, beam, timing offset, level. A cell has an item for each beam, and its best beam counts. */
    private void measureNrCells(Fields list) {
        collector.remark(Remark.NEMO_NR_UNTRIED);
        Map<List<Integer>, Fields> best = new LinkedHashMap<>();
        list.items().stream()
                .filter(beam -> beam.whole(1) == SYNCHRONISATION_SIGNAL && !Double.isNaN(beam.number(7)))
                .forEach(beam -> best.merge(
                        List.of(beam.whole(3), beam.whole(4)),
                        beam,
                        (one, other) -> other.number(7) > one.number(7) ? other : one));
        boolean served = false;
        for (Fields cell : best.values()) {
            boolean serving = !served && cell.whole(0) == 0;
            served |= serving;
            offer(cell, cell.get(3), cell.whole(4), cell.number(7), serving);
        }
    }

    private void offer(Fields cell, String channel, int code, double level, boolean serving) {
        sample.epochMillis = times.epochMillis(cell.row().get(1));
        sample.dayGuessed = times.hasGuessedDay();
        sample.fixAgeS = fixedAt == Sample.NO_TIME || sample.epochMillis == Sample.NO_TIME
                ? Double.NaN
                : Math.abs(sample.epochMillis - fixedAt) / 1000.0;
        sample.channel = Values.channel(channel, sample.technology, serving && sample.technology != Technology.GSM);
        sample.code = code;
        sample.level = level;
        sample.serving = serving;
        sample.network = serving ? network : null;
        collector.offer(sample);
    }
}
