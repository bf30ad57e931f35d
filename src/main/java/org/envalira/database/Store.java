package org.envalira.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.time.Duration;
import org.envalira.crypto.Keys;
import org.envalira.database.chunks.ChunkStore;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Where the data lives, and what differs between the two places. */
public interface Store {

    int CONNECTIONS = 16;
    Duration PATIENCE = Duration.ofSeconds(10);
    /** Asked before there are keys: new ones are made only if this is false. */
    boolean holdsData();

    HikariDataSource open(Keys keys);

    ChunkStore chunks(JdbcClient database);

    /** Whether no other process can be storing files. */
    default boolean hasOneWriter() {
        return false;
    }

    /** Called once the schema is up to date, for what SQL alone cannot migrate. */
    default void afterMigration(JdbcClient database) {}

    /** No stored file is deleted while the reader runs. */
    default void keepingFiles(Runnable reader) {
        reader.run();
    }

    /** Leaves the deletion for another time while {@link #keepingFiles} is running. */
    default void deletingFiles(Runnable deletion) {
        deletion.run();
    }

    /** Returns once every commit so far is on the disk. */
    default void makeDurable() {}

    /** Called before the schema of a database with data in it is changed. */
    default void copyAside(JdbcClient database, String version) {}

    /** Whether this connection's results are made as they are read, rather than held whole. */
    default void streamResults(JdbcClient database, boolean streaming) {}

    /** Called once the database is closed. */
    void changeKey(Keys keys);

    static HikariConfig pool(String url) {
        HikariConfig pool = new HikariConfig();
        pool.setJdbcUrl(url);
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(2);
        pool.setConnectionTimeout(PATIENCE.toMillis());
        pool.setExceptionOverride(new Outages());
        return pool;
    }
}
