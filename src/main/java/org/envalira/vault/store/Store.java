package org.envalira.vault.store;

import com.zaxxer.hikari.HikariDataSource;
import org.envalira.vault.Keys;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Where the data lives, and what differs between the two places. */
public sealed interface Store permits EmbeddedStore, ServerStore {
    /** Asked before there are keys: new ones are made only if this is false. */
    boolean holdsData();

    HikariDataSource open(Keys keys);

    /** Returns once every commit so far is on the disk. */
    default void makeDurable() {}

    /** Called before the schema of a database with data in it is changed. */
    default void copyAside(JdbcClient database, String version) {}

    /** Whether this connection's results are made as they are read, rather than held whole. */
    default void streamResults(JdbcClient database, boolean streaming) {}

    /** Called once the database is closed. */
    void changeKey(Keys keys);
}
