package org.envalira.database.start;

import java.nio.file.Path;
import javax.sql.DataSource;
import org.envalira.crypto.Keys;
import org.envalira.database.Installation;
import org.envalira.database.ServerStore;
import org.envalira.database.StartMode;
import org.envalira.database.Store;
import org.envalira.database.backup.Restoration;
import org.envalira.database.chunks.ChunkStore;
import org.envalira.database.h2.EmbeddedStore;
import org.envalira.runtime.CannotStart;
import org.envalira.runtime.Settings;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/** Opens the database. */
@Configuration(proxyBeanMethods = false)
public class DatabaseConfiguration {

    private final StartMode mode;

    /** A command says what it is for before the application starts. */
    DatabaseConfiguration(ObjectProvider<StartMode> command) {
        mode = command.getIfAvailable(() -> StartMode.SERVE);
    }

    @Bean
    Store store(Settings settings, Environment spring) {
        String url = spring.getProperty("spring.datasource.url", "");
        return url.isEmpty()
                ? new EmbeddedStore(Path.of(settings.dataDir()).toAbsolutePath().normalize(), mode)
                : new ServerStore(
                        url,
                        spring.getProperty("spring.datasource.username", ""),
                        spring.getProperty("spring.datasource.password", ""),
                        mode);
    }

    @Bean
    Keys keys(Store store, Settings settings) {
        boolean holdsData = store.holdsData();
        if (!holdsData && (mode == StartMode.ASSIST || mode == StartMode.REWRITE)) {
            throw new CannotStart(
                    "There is no data here.", "Give the command the server's settings, such as --envalira.data-dir.");
        }
        return Keys.load(Path.of(settings.keyFile()), holdsData || mode == StartMode.RESTORE);
    }

    @Bean
    DataSource dataSource(Store store, Keys keys, ObjectProvider<Restoration> restoration) {
        // Opening makes an embedded database, which only these keys could open again.
        restoration.ifAvailable(archive -> archive.check(keys));
        return store.open(keys);
    }

    @Bean
    ChunkStore chunks(Store store, DataSource dataSource) {
        return store.chunks(JdbcClient.create(dataSource));
    }

    @Bean
    Installation installation(DataSource dataSource, Keys keys, Settings settings) {
        return new Installation(JdbcClient.create(dataSource), keys, settings.demo());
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
