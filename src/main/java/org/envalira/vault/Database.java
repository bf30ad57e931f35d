package org.envalira.vault;

import com.zaxxer.hikari.HikariConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/** Opens the database, and brings its schema up to date. */
@Configuration(proxyBeanMethods = false)
class Database {
    private static final int CONNECTIONS = 16;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Purpose purpose;

    /** A command says what it is for before the application starts. */
    Database(ObjectProvider<Purpose> command) {
        purpose = command.getIfAvailable(() -> Purpose.SERVE);
    }

    static HikariConfig pool(String url) {
        HikariConfig pool = new HikariConfig();
        pool.setJdbcUrl(url);
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(2);
        pool.setConnectionTimeout(PATIENCE.toMillis());
        pool.setExceptionOverride(new Outages());
        return pool;
    }

    @Bean
    Store store(Environment settings) {
        String url = settings.getProperty("spring.datasource.url", "");
        return url.isEmpty()
                ? new EmbeddedStore(
                        Path.of(settings.getRequiredProperty("envalira.data-dir"))
                                .toAbsolutePath()
                                .normalize(),
                        purpose)
                : new ServerStore(
                        url,
                        settings.getProperty("spring.datasource.username", ""),
                        settings.getProperty("spring.datasource.password", ""),
                        purpose);
    }

    @Bean
    Keys keys(Store store, @Value("${envalira.key-file}") String keyFile) {
        boolean holdsData = store.holdsData();
        if (!holdsData && (purpose == Purpose.ASSIST || purpose == Purpose.REWRITE)) {
            throw new CannotStart(
                    "There is no data here.", "Give the command the server's settings, such as --envalira.data-dir.");
        }
        return Keys.load(Path.of(keyFile), holdsData || purpose == Purpose.RESTORE);
    }

    @Bean
    DataSource dataSource(Store store, Keys keys) {
        return store.open(keys);
    }

    @Bean
    Installation installation(DataSource dataSource, Keys keys, @Value("${envalira.demo}") boolean demo) {
        return new Installation(JdbcClient.create(dataSource), keys, demo);
    }

    /** H2 always sorts text that way. */
    @Bean
    FlywayConfigurationCustomizer collation(Store store) {
        return flyway ->
                flyway.placeholders(Map.of("by-code-point", store instanceof ServerStore ? "collate \"C\"" : ""));
    }

    @Bean
    FlywayMigrationStrategy migration(
            Store store, Keys keys, Installation installation, ObjectProvider<Restoration> restoration) {
        return flyway -> {
            restoration.ifAvailable(archive -> archive.into(flyway, keys));
            MigrationInfo current = requireKnown(flyway);
            if (current != null) {
                installation.check();
            }
            if (flyway.info().pending().length > 0 && current != null) {
                store.copyAside(installation.database(), current.getVersion().getVersion());
            }
            flyway.migrate();
            installation.mark();
            store.makeDurable(installation.database());
        };
    }

    private static @Nullable MigrationInfo requireKnown(Flyway flyway) {
        MigrationInfo current = flyway.info().current();
        if (current != null && current.getState() == MigrationState.FUTURE_SUCCESS) {
            throw new CannotStart(
                    "This data was written by a newer release of Envalira. Nothing was changed.",
                    "Run that release, or restore a backup from before the upgrade.");
        }
        return current;
    }

    @Bean
    TransactionExecutionListener durableCommits(Store store, Installation installation) {
        return new TransactionExecutionListener() {
            @Override
            public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
                if (failure == null && !transaction.isReadOnly()) {
                    store.makeDurable(installation.database());
                }
            }
        };
    }
}
