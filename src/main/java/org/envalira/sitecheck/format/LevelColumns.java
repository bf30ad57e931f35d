package org.envalira.sitecheck.format;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.reading.Sample;
import org.envalira.table.Row;
import org.envalira.table.Sheet;

/** Reads a cell's level or field strength from the columns that may hold it. */
final class LevelColumns {
    private static final int HIGHEST_RXLEV = 63;
    private static final int RXLEV_ZERO_DBM = -110;

    /** The power in a whole channel that carries a usable cell is hardly ever below this, and an RSRP or RSCP often is. */
    private static final int WEAKEST_RSSI_DBM = -75;

    private final MeasurementCollector collector;
    private final BitSet used;
    private final List<Column> all;
    private final boolean onlyRssi;
    private final boolean rssiIsLevel;

    LevelColumns(Sheet.Header header, List<Column> columns, MeasurementCollector collector, BitSet used) {
        this.collector = collector;
        this.used = used;
        this.all = columns.stream().filter(column -> column.meaning().isLevel()).toList();
        this.onlyRssi = all.stream()
                .allMatch(column -> column.meaning() == Meaning.RSSI || column.technology() == Technology.NR);
        this.rssiIsLevel = onlyRssi
                && header.table().head().stream()
                        .filter(row -> !isOfGsm(row, columns))
                        .anyMatch(row -> all.stream()
                                .filter(column -> column.meaning() == Meaning.RSSI)
                                .map(column -> Numbers.parse(row.get(column.index())))
                                .anyMatch(dbm -> dbm <= WEAKEST_RSSI_DBM
                                        && dbm
                                                >= collector
                                                        .agreement()
                                                        .conventions()
                                                        .weakestLevelDbm()));
    }

    private static boolean isOfGsm(Row row, List<Column> columns) {
        return columns.stream()
                .anyMatch(column -> column.meaning() == Meaning.TECHNOLOGY
                        && Technology.named(row.get(column.index())).equals(Optional.of(Technology.GSM)));
    }

    /** Whether leaving the column unread loses levels. Beside a true level, an RSSI adds nothing. */
    boolean matters(Column column) {
        return column.meaning().isLevel() && (onlyRssi || column.meaning() != Meaning.RSSI);
    }

    boolean anyIsSplitAtItsComma(Row row) {
        return all.stream().anyMatch(level -> Values.areHalves(row.get(level.index()), row.get(level.index() + 1)));
    }

    /** The sample has its bandwidth already. */
    void read(Row row, Slot slot, Technology technology, Sample sample) {
        Column field = slot.filled(row, technology, Meaning.FIELD);
        Column level = slot.filled(row, technology, Meaning.LEVEL);
        if (level == null && (technology == Technology.GSM || rssiIsLevel)) {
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
        if (column.meaning() == Meaning.RSSI && technology != Technology.GSM) {
            collector.remark(Remark.RSSI_AS_LEVEL);
        }
        if (!Double.isNaN(sample.level)) {
            used.set(column.index());
        }
    }
}
