package org.envalira.database.backup;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.envalira.database.chunks.ChunkStore;
import org.jspecify.annotations.Nullable;

/** The schema's tables, and their values as text that means the same in H2 and in PostgreSQL. */
final class Tables {
    /** Flyway's own, and those whose rows last for hours at most. */
    private static final Set<String> LEFT_OUT =
            Set.of("flyway_schema_history", "spring_session", "spring_session_attributes", "attempt");

    static final Heading CHUNKS = new Heading(
            ChunkStore.TABLE, List.of("file_id", "number", "sealed"), List.of(Kind.ID, Kind.WHOLE, Kind.BYTES), null);

    private Tables() {}

    /** Each after those that it refers to. */
    static List<String> inOrder(Connection connection) throws SQLException {
        DatabaseMetaData schema = connection.getMetaData();
        Set<String> ordered = new LinkedHashSet<>();
        for (String table :
                column(schema.getTables(null, connection.getSchema(), "%", new String[] {"TABLE"}), "TABLE_NAME")) {
            add(table, connection, ordered);
        }
        return ordered.stream()
                .map(table -> table.toLowerCase(Locale.ROOT))
                .filter(table -> !LEFT_OUT.contains(table))
                .toList();
    }

    private static void add(String table, Connection connection, Set<String> ordered) throws SQLException {
        for (String parent :
                column(connection.getMetaData().getImportedKeys(null, connection.getSchema(), table), "PKTABLE_NAME")) {
            add(parent, connection, ordered);
        }
        ordered.add(table);
    }

    private static List<String> column(ResultSet rows, String name) throws SQLException {
        try (rows) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(name));
            }
            return values;
        }
    }

    /** What a column holds. */
    enum Kind {
        TEXT,
        WHOLE,
        REAL,
        FLAG,
        DAY,
        MOMENT,
        ID,
        BYTES;

        static Kind of(ResultSetMetaData columns, int column) throws SQLException {
            return switch (columns.getColumnTypeName(column).toLowerCase(Locale.ROOT)) {
                case "character varying", "character", "varchar", "bpchar", "text" -> TEXT;
                case "integer", "bigint", "int4", "int8", "serial", "bigserial" -> WHOLE;
                case "double precision", "float8" -> REAL;
                case "boolean", "bool" -> FLAG;
                case "date" -> DAY;
                case "timestamp with time zone", "timestamptz" -> MOMENT;
                case "uuid" -> ID;
                case "binary varying", "bytea" -> BYTES;
                default -> throw new SQLException("A backup cannot hold the type " + columns.getColumnTypeName(column));
            };
        }

        @Nullable
        String read(ResultSet row, int column) throws SQLException {
            Object value = switch (this) {
                case DAY -> row.getObject(column, LocalDate.class);
                case MOMENT -> row.getObject(column, OffsetDateTime.class);
                default -> row.getObject(column);
            };
            return value instanceof byte[] bytes
                    ? Base64.getEncoder().encodeToString(bytes)
                    : Objects.toString(value, null);
        }

        Object parse(String text) {
            return switch (this) {
                case TEXT -> text;
                case WHOLE -> Long.valueOf(text);
                case REAL -> Double.valueOf(text);
                case FLAG -> Boolean.valueOf(text);
                case DAY -> LocalDate.parse(text);
                case MOMENT -> OffsetDateTime.parse(text);
                case ID -> UUID.fromString(text);
                case BYTES -> Base64.getDecoder().decode(text);
            };
        }
    }

    /**
     * What comes before a table's rows in a backup.
     *
     * @param counter the column that the database numbers by itself
     */
    record Heading(
            String table,
            List<String> columns,
            List<Kind> kinds,
            @Nullable String counter) {
        static Heading of(String table, ResultSetMetaData found) throws SQLException {
            List<String> columns = new ArrayList<>();
            List<Kind> kinds = new ArrayList<>();
            String counter = null;
            for (int column = 1; column <= found.getColumnCount(); column++) {
                columns.add(found.getColumnName(column).toLowerCase(Locale.ROOT));
                kinds.add(Kind.of(found, column));
                counter = found.isAutoIncrement(column) ? columns.get(column - 1) : counter;
            }
            return new Heading(table, columns, kinds, counter);
        }
    }
}
