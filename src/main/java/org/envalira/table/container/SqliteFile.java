package org.envalira.table.container;

import java.io.IOException;
import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.sqlite.JDBC;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** An SQLite database that anybody may have sent. It is opened in memory and read-only, and only its plain tables are read: no view, and no virtual table. */
final class SqliteFile implements AutoCloseable {
    private static final int MOST_MEGABYTES = 150;
    private static final int LONGEST_VALUE = 1 << 22;
    private static final int STEPS_A_CALL = 1_000_000;
    private static final int MOST_CALLS = 2000;

    /** Where the header says whether the file had a write-ahead log, which a database in memory cannot have. */
    private static final int JOURNAL_MODE = 18;

    private final SQLiteConnection connection;

    @FunctionalInterface
    interface RowsReader {
        void read(ResultSet rows) throws SQLException;
    }

    SqliteFile(InputStream stream) throws IOException, SQLException {
        byte[] bytes = new Allowance(MOST_MEGABYTES, "file.database-too-large")
                .spentOn(stream)
                .readAllBytes();
        if (bytes.length < 100) {
            throw Sheets.damaged();
        }
        Arrays.fill(bytes, JOURNAL_MODE, JOURNAL_MODE + 2, (byte) 1);
        connection = JDBC.createConnection("jdbc:sqlite::memory:", new Properties());
        try (Statement settings = connection.createStatement()) {
            connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LONGEST_VALUE);
            for (String setting :
                    List.of("trusted_schema = off", "cell_size_check = on", "temp_store = memory", "query_only = on")) {
                settings.execute("pragma " + setting);
            }
            connection.deserialize("main", bytes);
            ProgressHandler.setHandler(connection, STEPS_A_CALL, new ProgressHandler() {
                private int calls;

                @Override
                protected int progress() {
                    return ++calls > MOST_CALLS ? 1 : 0;
                }
            });
        } catch (SQLException unreadable) {
            connection.close();
            throw unreadable;
        }
    }

    /** The columns that the table stores; none if there is no such plain table. The name is one of ours, never the file's. */
    List<String> columnsOf(String table) throws SQLException {
        List<String> columns = new ArrayList<>();
        query(
                "select c.name from sqlite_schema t, pragma_table_xinfo(t.name) c where t.type = 'table' and t.rootpage > 0 and c.hidden = 0 and t.name = '"
                        + table + "'",
                rows -> {
                    while (rows.next()) {
                        columns.add(rows.getString(1));
                    }
                });
        return columns.stream()
                .filter(name -> name != null && name.matches("\\w{1,100}"))
                .toList();
    }

    /** Does nothing unless the table has all these columns. */
    void select(String table, List<String> columns, RowsReader reader) throws SQLException {
        if (columnsOf(table).containsAll(columns)) {
            query("select \"" + String.join("\", \"", columns) + "\" from " + table, reader);
        }
    }

    private void query(String sql, RowsReader reader) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            reader.read(rows);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
