package org.envalira.database.h2;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.envalira.crypto.Keys;
import org.envalira.database.StartMode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** An empty embedded database for each test. */
abstract class OpenStore {
    @TempDir
    Path folder;

    Keys keys;
    EmbeddedStore store;
    HikariDataSource pool;
    JdbcClient database;
    TransactionTemplate transactions;

    @BeforeEach
    void open() {
        keys = Keys.load(folder.resolve("keys.json"), false);
        store = new EmbeddedStore(folder, StartMode.REWRITE);
        pool = store.open(keys);
        database = JdbcClient.create(pool);
        transactions = new TransactionTemplate(new DataSourceTransactionManager(pool));
    }

    @AfterEach
    void close() {
        pool.close();
    }

    /** A copy of the file is what a kill at that moment would leave. */
    List<Integer> afterAKill(String query) throws IOException {
        Path copy = Files.createTempDirectory(folder, "copy");
        Files.copy(folder.resolve("envalira.mv.db"), copy.resolve("envalira.mv.db"));
        try (var reopened = new EmbeddedStore(copy, StartMode.REWRITE).open(keys)) {
            return JdbcClient.create(reopened).sql(query).query(Integer.class).list();
        }
    }
}
