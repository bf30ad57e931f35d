package org.envalira.vault;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/** Opens the embedded database, an encrypted H2 file in the data folder. */
@Configuration(proxyBeanMethods = false)
class Database {
    private static final int H2_ALREADY_OPEN = 90020;
    private static final int H2_WRONG_KEY = 90049;

    private final Path folder;

    Database(@Value("${envalira.data-dir}") String folder) {
        this.folder = Path.of(folder).toAbsolutePath().normalize();
    }

    @Bean
    Keys keys(@Value("${envalira.key-file}") String keyFile) {
        return Keys.load(Path.of(keyFile), Files.exists(folder.resolve("envalira.mv.db")));
    }

    @Bean
    DataSource dataSource(Keys keys) {
        com.zaxxer.hikari.HikariConfig pool = new com.zaxxer.hikari.HikariConfig();
        // No trace file: it would hold the values of failed statements in clear.
        pool.setJdbcUrl("jdbc:h2:file:" + folder.resolve("envalira")
                + ";CIPHER=AES;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE;QUERY_CACHE_SIZE=128");
        pool.setUsername("envalira");
        pool.setPassword(keys.databaseKey() + " envalira");
        pool.setMaximumPoolSize(16);
        try {
            return new HikariDataSource(pool);
        } catch (HikariPool.PoolInitializationException failure) {
            int code = failure.getCause() instanceof SQLException cause ? cause.getErrorCode() : 0;
            throw switch (code) {
                case H2_WRONG_KEY -> Installation.wrongKey();
                case H2_ALREADY_OPEN ->
                    new CannotStart(
                            "Another Envalira is running on the data in " + folder + ".",
                            "Stop it first, or choose another --envalira.data-dir.");
                default -> failure;
            };
        }
    }

    @Bean
    FlywayMigrationStrategy migration(Keys keys, @Value("${envalira.demo}") boolean demo) {
        return flyway -> {
            Installation installation =
                    new Installation(JdbcClient.create(flyway.getConfiguration().getDataSource()), keys, demo);
            if (flyway.info().current() != null) {
                installation.check();
            }
            flyway.migrate();
            installation.mark();
        };
    }

    /** H2 keeps a commit in memory for a while, and would lose it to a kill or a power cut. */
    @Bean
    TransactionExecutionListener durableCommits(DataSource dataSource) {
        JdbcClient database = JdbcClient.create(dataSource);
        return new TransactionExecutionListener() {
            @Override
            public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
                if (failure == null && !transaction.isReadOnly()) {
                    database.sql("checkpoint sync").update();
                }
            }
        };
    }
}
