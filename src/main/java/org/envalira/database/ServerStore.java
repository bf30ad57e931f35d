package org.envalira.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.envalira.crypto.Keys;
import org.envalira.database.chunks.ChunkStore;
import org.envalira.database.chunks.ChunkTable;
import org.envalira.runtime.CannotStart;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A PostgreSQL database, which any number of instances can share. */
public record ServerStore(String url, String username, String password, StartMode mode) implements Store {
    private static final String CLIENT = "Envalira";

    @Override
    public boolean holdsData() {
        return ask("select count(*) from pg_tables where schemaname = current_schema() and tablename = 'installation'")
                        > 0
                && ask("select count(*) from installation") > 0;
    }

    @Override
    public HikariDataSource open(Keys keys) {
        if (mode == StartMode.REWRITE
                && ask(
                                "select count(*) from pg_stat_activity where datname = current_database() and application_name = '"
                                        + CLIENT + "'")
                        > 0) {
            throw new CannotStart("Another Envalira is running on this database.", "Stop every instance first.");
        }
        HikariConfig pool = Store.pool(url);
        pool.setUsername(username);
        pool.setPassword(password);
        pool.addDataSourceProperty("ApplicationName", CLIENT);
        pool.addDataSourceProperty("tcpKeepAlive", "true");
        // The details of an error quote the row that caused it.
        pool.addDataSourceProperty("logServerErrorDetail", "false");
        return new HikariDataSource(pool);
    }

    @Override
    public ChunkStore chunks(JdbcClient database) {
        return new ChunkTable(database);
    }

    /** It opens nothing here, but would after a move to the embedded database. */
    @Override
    public void changeKey(Keys keys) {
        keys.addDatabaseKey("");
        keys.dropOldDatabaseKey();
    }

    private long ask(String query) {
        try (Connection connection = DriverManager.getConnection(url, username, password);
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            return row.next() ? row.getLong(1) : 0;
        } catch (SQLException failure) {
            throw new CannotStart(
                    "PostgreSQL cannot be used: " + failure.getMessage(),
                    "Check that it runs, and the settings spring.datasource.url, .username and .password.");
        }
    }

    @Override
    public String toString() {
        return "PostgreSQL";
    }
}
