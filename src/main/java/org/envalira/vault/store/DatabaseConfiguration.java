package org.envalira.vault.store;

import com.zaxxer.hikari.HikariConfig;
import java.nio.file.Path;
import java.time.Duration;
import javax.sql.DataSource;
import org.envalira.vault.CannotStart;
import org.envalira.vault.Keys;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/** Opens the database. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    private static final int CONNECTIONS = 16;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final StartMode mode;

    /** A command says what it is for before the application starts. */
    DatabaseConfiguration(ObjectProvider<StartMode> command) {
        mode = command.getIfAvailable(() -> StartMode.SERVE);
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
                        mode)
                : new ServerStore(
                        url,
                        settings.getProperty("spring.datasource.username", ""),
                        settings.getProperty("spring.datasource.password", ""),
                        mode);
    }

    @Bean
    Keys keys(Store store, @Value("${envalira.key-file}") String keyFile) {
        boolean holdsData = store.holdsData();
        if (!holdsData && (mode == StartMode.ASSIST || mode == StartMode.REWRITE)) {
            throw new CannotStart(
                    "There is no data here.", "Give the command the server's settings, such as --envalira.data-dir.");
        }
        return Keys.load(Path.of(keyFile), holdsData || mode == StartMode.RESTORE);
    }

    @Bean
    DataSource dataSource(Store store, Keys keys) {
        return store.open(keys);
    }

    @Bean
    Installation installation(DataSource dataSource, Keys keys, @Value("${envalira.demo}") boolean demo) {
        return new Installation(JdbcClient.create(dataSource), keys, demo);
    }

    @Bean
    TransactionExecutionListener durableCommits(Store store) {
        return new TransactionExecutionListener() {
            @Override
            public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
                if (failure == null && !transaction.isReadOnly()) {
                    store.makeDurable();
                }
            }
        };
    }
}
