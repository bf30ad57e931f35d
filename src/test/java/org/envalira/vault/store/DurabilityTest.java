package org.envalira.vault.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.vault.Keys;
import org.envalira.vault.Vault;
import org.flywaydb.core.Flyway;
import org.h2.engine.SessionLocal;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A copy of the file is what a kill at that moment would leave. */
class DurabilityTest {
    @TempDir
    Path folder;

    private Keys keys;
    private EmbeddedStore store;
    private HikariDataSource pool;
    private JdbcClient database;
    private TransactionTemplate transactions;

    @BeforeEach
    void open() {
        keys = Keys.load(folder.resolve("keys.json"), false);
        store = new EmbeddedStore(folder, Purpose.REWRITE);
        pool = store.open(keys);
        database = JdbcClient.create(pool);
        transactions = new TransactionTemplate(new DataSourceTransactionManager(pool));
    }

    @AfterEach
    void close() {
        pool.close();
    }

    @Test
    void everyCommitIsFoundAgainAlsoWhereSpaceIsReused() throws Exception {
        Random sizes = new Random(1);
        database.sql("create table kept (n integer primary key, filler bytea)").update();
        for (int commit = 1; commit <= 60; commit++) {
            database.sql("set retention_time 0; update kept set filler = null; insert into kept values (" + commit
                            + ", secure_rand(" + (1 + sizes.nextInt(60_000)) + "))")
                    .update();
            store.makeDurable();
            assertThat(afterAKill("select count(*) from kept")).containsExactly(commit);
        }
    }

    @Test
    void aTransactionIsFoundWholeOrNotAtAll() throws Exception {
        List<String> tables =
                IntStream.range(0, 40).mapToObj(number -> "part" + number).toList();
        tables.forEach(table ->
                database.sql("create table " + table + " as select 0 as n").update());
        AtomicBoolean ended = new AtomicBoolean();
        CompletableFuture<?> writer = CompletableFuture.runAsync(
                () -> {
                    while (!ended.get()) {
                        transactions.executeWithoutResult(
                                all -> tables.forEach(table -> database.sql("update " + table + " set n = n + 1")
                                        .update()));
                        LockSupport.parkNanos(100_000);
                    }
                },
                task -> new Thread(task).start());
        try {
            String values =
                    tables.stream().map(table -> "select n from " + table).collect(Collectors.joining(" union "));
            for (int kill = 0; kill < 60; kill++) {
                store.makeDurable();
                assertThat(afterAKill(values)).hasSize(1);
            }
        } finally {
            ended.set(true);
            writer.get();
        }
    }

    @Test
    void theFileStopsGrowingWhenTheDataDoes() throws Exception {
        database.sql(
                        "create table changed (filler bytea) as select secure_rand(1); create table slow (n integer primary key, filler bytea)")
                .update();
        for (int commit = 0; commit < 500; commit++) {
            // Each save holds a little that stays, which keeps its space from being reused until it is moved.
            database.sql(
                            "set retention_time 0; update changed set filler = secure_rand(100000); insert into slow values ("
                                    + commit + ", secure_rand(10000))")
                    .update();
            store.makeDurable();
        }
        assertThat(Files.size(folder.resolve("envalira.mv.db")))
                .as("of 55 MB written, 5 MB stay")
                .isLessThan(18_000_000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whoWantsAKeyThatAnotherHoldsLearnsItsOutcome(boolean committed) throws Exception {
        database.sql("create table kept (name varchar unique, n int)").update();
        FutureTask<Integer> second = new FutureTask<>(
                () -> database.sql("insert into kept values ('key', 2)").update());
        Thread waiting = new Thread(second);
        transactions.executeWithoutResult(first -> {
            database.sql("insert into kept values ('key', 1)").update();
            waiting.start();
            while (Stream.of(waiting.getStackTrace())
                            .noneMatch(frame -> frame.getClassName().endsWith("KeyWaits"))
                    && !second.isDone()) {
                Thread.onSpinWait();
            }
            for (int more = 0; more < 20; more++) {
                database.sql("update kept set n = 1").update();
                store.makeDurable();
            }
            assertThat(second).isNotDone();
            if (!committed) {
                first.setRollbackOnly();
            }
        });
        if (committed) {
            assertThatThrownBy(second::get).hasCauseInstanceOf(DuplicateKeyException.class);
        } else {
            assertThat(second.get()).isEqualTo(1);
        }
        assertThat(database.sql("select n from kept").query(Integer.class).list())
                .containsExactly(committed ? 1 : 2);
    }

    @Test
    void whoHoldsARowThatAnotherWaitsForCanStillSave() throws Exception {
        database.sql("create table kept as select 0 as n").update();
        CompletableFuture<Integer> second = transactions.execute(first -> {
            database.sql("update kept set n = n + 1").update();
            CompletableFuture<Integer> waiting = CompletableFuture.supplyAsync(
                    () -> database.sql("update kept set n = n + 1").update());
            while (database.sql("select count(blocker_id) from information_schema.sessions")
                                    .query(Integer.class)
                                    .single()
                            == 0
                    && !waiting.isDone()) {
                Thread.onSpinWait();
            }
            store.makeDurable();
            return waiting;
        });
        assertThat(second.get()).isEqualTo(1);
        store.makeDurable();
        assertThat(afterAKill("select n from kept")).containsExactly(2);
    }

    @Test
    void aCommitThatWasLostIsNotVouchedForByALaterSave() throws Exception {
        EmbeddedFile file = new EmbeddedFile();
        var connections = new GatedConnections("jdbc:h2:file:" + folder.resolve("lost"), file);
        Connection old = connections.getConnection();
        old.createStatement().execute("create table kept (n integer)");
        SessionLocal loser = EmbeddedFile.sessionOf(old);
        file.force(loser);
        old.createStatement().execute("insert into kept values (1)");
        FutureTask<?> acknowledgement = new FutureTask<>(() -> {
            file.force(loser);
            return true;
        });
        synchronized (file) {
            Thread waiter = new Thread(acknowledgement);
            waiter.start();
            while (waiter.getState() != Thread.State.BLOCKED) {
                Thread.onSpinWait();
            }
            loser.getDatabase().shutdownImmediately();
            try (Connection reopened = connections.getConnection()) {
                file.force(EmbeddedFile.sessionOf(reopened));
            }
        }
        assertThat(JdbcClient.create(connections)
                        .sql("select n from kept")
                        .query(Integer.class)
                        .list())
                .isEmpty();
        assertThatThrownBy(acknowledgement::get).matches(Outages::explain);
    }

    @Test
    void whoWaitsForAConnectionHoldsUpNobodyElse() throws Exception {
        List<Connection> taken = new ArrayList<>();
        while (taken.size() < pool.getMaximumPoolSize() - 1) {
            taken.add(pool.getConnection());
        }
        FutureTask<Boolean> flusher = new FutureTask<>(store::makeDurable, true);
        transactions.executeWithoutResult(last -> {
            new Thread(flusher).start();
            while (pool.getHikariPoolMXBean().getThreadsAwaitingConnection() == 0) {
                Thread.onSpinWait();
            }
            store.makeDurable();
        });
        assertThat(flusher.get()).isTrue();
    }

    @Test
    void erasingALargeFileTakesLittleRoom() throws Exception {
        Flyway.configure()
                .dataSource(pool)
                .placeholders(Map.of("by-code-point", ""))
                .load()
                .migrate();
        Vault vault = new Vault(database, keys);
        vault.erase(vault.store(() -> new ByteArrayInputStream(new byte[20_000_000]))
                .id());
        store.makeDurable();
        long before = Files.size(folder.resolve("envalira.mv.db"));
        vault.sweep();
        store.makeDurable();
        assertThat(database.sql("select count(*) from file_chunk")
                        .query(Integer.class)
                        .single())
                .isZero();

        assertThat(Files.size(folder.resolve("envalira.mv.db"))).isLessThan(before + 10_000_000);
    }

    @Test
    void aNewConnectionLeavesTheCacheAsItIs() throws Exception {
        database.sql("create table kept as select secure_rand(1000) from system_range(1, 4000)")
                .update();
        store.makeDurable();
        try (Connection first = pool.getConnection()) {
            MVStore file =
                    EmbeddedFile.sessionOf(first).getDatabase().getStore().getMvStore();
            int megabytes = file.getCacheSizeUsed();
            pool.getDataSource()
                    .getConnection(pool.getUsername(), pool.getPassword())
                    .close();
            assertThat(file.getCacheSizeUsed()).isPositive().isGreaterThanOrEqualTo(megabytes);
        }
    }

    private List<Integer> afterAKill(String query) throws IOException {
        Path copy = Files.createTempDirectory(folder, "copy");
        Files.copy(folder.resolve("envalira.mv.db"), copy.resolve("envalira.mv.db"));
        try (var reopened = new EmbeddedStore(copy, Purpose.REWRITE).open(keys)) {
            return JdbcClient.create(reopened).sql(query).query(Integer.class).list();
        }
    }
}
