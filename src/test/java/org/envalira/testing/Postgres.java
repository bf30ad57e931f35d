package org.envalira.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** One real PostgreSQL server for all tests, with a new database for each that asks. */
public final class Postgres {
    private static EmbeddedPostgres server;

    private Postgres() {}

    /** Whether this run of the tests is the one on PostgreSQL. */
    public static boolean isChosen() {
        return "postgresql".equals(System.getProperty("database"));
    }

    /** Gives the settings that lead to it. */
    public static List<String> newDatabase() {
        return copyOf("template1");
    }

    /** Nobody may be connected to the other. */
    static synchronized List<String> copyOf(String other) {
        String name = Cast.marker();
        execute("create database " + name + " template " + other);
        return List.of(
                "--spring.datasource.url=jdbc:postgresql://127.0.0.1:" + server.getPort() + "/" + name,
                "--spring.datasource.username=postgres");
    }

    /** As the server's administrator. */
    public static synchronized void execute(String statement) {
        try {
            if (server == null) {
                server = EmbeddedPostgres.builder()
                        .setServerConfig("listen_addresses", "127.0.0.1")
                        .start();
            }
            new JdbcTemplate(server.getPostgresDatabase()).execute(statement);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
