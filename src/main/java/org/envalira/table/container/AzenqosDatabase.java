package org.envalira.table.container;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.Texts;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Table;
import org.jspecify.annotations.Nullable;

/** The tables of measurements in an Azenqos log, each with what other tables say of its rows: position, time zone and network. */
final class AzenqosDatabase {
    private static final List<String> TABLES = List.of(
            "lte_cell_meas", "lte_neigh_meas", "nr_cell_meas", "nr_intra_neighbor", "wcdma_cell_meas", "gsm_cell_meas");
    private static final Set<String> JOINING = Set.of("time", "posid", "geom", "seqid", "netid");
    private static final int MOST_REMEMBERED = 1_000_000;

    /** A SpatiaLite point has a flag for its byte order, a bounding box, and then its longitude and latitude. */
    private static final int LONGITUDE_AT = 43;

    private final SqliteFile file;
    private final Allowance allowance;
    private final Map<Long, Position> positions = new HashMap<>();
    private final NavigableMap<String, List<String>> networks = new TreeMap<>();
    private String zone = "";
    private int line;

    private AzenqosDatabase(SqliteFile file, Allowance allowance) {
        this.file = file;
        this.allowance = allowance;
    }

    /** False if it is another program's database. One is read at a time, since it is held in memory. */
    static synchronized boolean read(InputStream bytes, Allowance allowance, Consumer<Sheet> reader)
            throws IOException {
        try (SqliteFile file = new SqliteFile(bytes)) {
            if (!file.columnsOf("logs").contains("log_hash")) {
                return false;
            }
            AzenqosDatabase log = new AzenqosDatabase(file, allowance);
            log.readContext();
            for (String table : TABLES) {
                log.offer(table, reader);
            }
            return true;
        } catch (SQLException damaged) {
            throw Sheets.damaged();
        }
    }

    private void readContext() throws SQLException {
        file.select("logs", List.of("log_timezone_offset"), rows -> {
            double seconds = rows.next() ? Numbers.parse(text(rows, 1)) / 1000 : Double.NaN;
            zone = Math.abs(seconds) <= ZoneOffset.MAX.getTotalSeconds()
                    ? ZoneOffset.ofTotalSeconds((int) seconds / 60 * 60).getId()
                    : "";
        });
        file.select("location", List.of("posid", "positioning_lat", "positioning_lon"), rows -> {
            while (rows.next() && positions.size() < MOST_REMEMBERED) {
                if (rows.getObject(2) != null) {
                    positions.putIfAbsent(rows.getLong(1), new Position(rows.getDouble(2), rows.getDouble(3)));
                }
            }
        });
        file.select("serving_system", List.of("time", "serving_system_mcc", "serving_system_mnc"), rows -> {
            List<String> last = List.of();
            while (rows.next() && networks.size() < MOST_REMEMBERED / 10) {
                List<String> network = List.of(text(rows, 2), text(rows, 3));
                if (!network.equals(last) && !network.contains("")) {
                    networks.put(text(rows, 1), network);
                    last = network;
                }
            }
        });
    }

    private void offer(String table, Consumer<Sheet> reader) throws SQLException {
        List<String> own = file.columnsOf(table).stream()
                .filter(name -> !JOINING.contains(name))
                .toList();
        List<String> header = Stream.concat(Stream.of("time", "latitude", "longitude", "mcc", "mnc"), own.stream())
                .toList();
        line = 0;
        file.select(
                table,
                Stream.concat(Stream.of("time", "posid", "geom"), own.stream()).toList(),
                rows -> {
                    Table read = Table.streamed(() -> line++ == 0 ? new Row(0, header) : next(rows, own.size()));
                    if (read.sample().size() > 1) {
                        reader.accept(new Sheet(table, List.of(read)));
                    }
                });
    }

    private @Nullable Row next(ResultSet rows, int ownColumns) {
        try {
            if (!rows.next()) {
                return null;
            }
            String time = text(rows, 1);
            long place = rows.getLong(2);
            Optional<Position> position = pointIn(rows.getBytes(3)).or(() -> Optional.ofNullable(positions.get(place)));
            List<String> cells = new ArrayList<>(List.of(
                    time.isEmpty() ? "" : time + zone,
                    position.map(at -> String.valueOf(at.latitude())).orElse(""),
                    position.map(at -> String.valueOf(at.longitude())).orElse("")));
            cells.addAll(Optional.ofNullable(networks.floorEntry(time))
                    .map(Map.Entry::getValue)
                    .orElse(List.of("", "")));
            for (int column = 0; column < ownColumns; column++) {
                cells.add(text(rows, 4 + column));
            }
            Row row = new Row(line - 1, cells);
            allowance.spend(row.weight());
            return row;
        } catch (SQLException damaged) {
            throw Sheets.damaged();
        }
    }

    private static String text(ResultSet rows, int column) throws SQLException {
        return Texts.start(requireNonNullElse(rows.getString(column), ""), 40);
    }

    private static Optional<Position> pointIn(byte @Nullable [] blob) {
        if (blob == null || blob.length < LONGITUDE_AT + 2 * Double.BYTES) {
            return Optional.empty();
        }
        ByteBuffer point = ByteBuffer.wrap(blob).order(blob[1] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        // A receiver without a fix is written as 0, 0 or as -1, -1.
        return Optional.of(new Position(point.getDouble(LONGITUDE_AT + Double.BYTES), point.getDouble(LONGITUDE_AT)))
                .filter(at -> Math.abs(at.latitude()) <= 90 && at.latitude() != at.longitude());
    }
}
