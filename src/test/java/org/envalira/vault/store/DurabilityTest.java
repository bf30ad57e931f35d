package org.envalira.vault.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.vault.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A copy of the file is what a kill at that moment would leave. */
class DurabilityTest {
    @Test
    void everyCommitIsFoundAgainAlsoWhereSpaceIsReused(@TempDir Path folder) throws Exception {
        Keys keys = Keys.load(folder.resolve("keys.json"), false);
        EmbeddedStore store = new EmbeddedStore(folder, Purpose.REWRITE);
        Random sizes = new Random(1);
        try (var pool = store.open(keys)) {
            JdbcClient database = JdbcClient.create(pool);
            database.sql("create table kept (n integer primary key, filler bytea)")
                    .update();
            for (int commit = 1; commit <= 60; commit++) {
                database.sql("set retention_time 0; update kept set filler = null; insert into kept values (" + commit
                                + ", secure_rand(" + (1 + sizes.nextInt(60_000)) + "))")
                        .update();
                store.makeDurable(database);
                assertThat(afterAKill(folder, keys, "select count(*) from kept"))
                        .containsExactly(commit);
            }
        }
    }

    @Test
    void aTransactionIsFoundWholeOrNotAtAll(@TempDir Path folder) throws Exception {
        Keys keys = Keys.load(folder.resolve("keys.json"), false);
        EmbeddedStore store = new EmbeddedStore(folder, Purpose.REWRITE);
        List<String> tables =
                IntStream.range(0, 40).mapToObj(number -> "part" + number).toList();
        try (var pool = store.open(keys)) {
            JdbcClient database = JdbcClient.create(pool);
            tables.forEach(table ->
                    database.sql("create table " + table + " as select 0 as n").update());
            AtomicBoolean ended = new AtomicBoolean();
            CompletableFuture<?> writer = CompletableFuture.runAsync(
                    () -> {
                        while (!ended.get()) {
                            new TransactionTemplate(new DataSourceTransactionManager(pool))
                                    .executeWithoutResult(all ->
                                            tables.forEach(table -> database.sql("update " + table + " set n = n + 1")
                                                    .update()));
                            LockSupport.parkNanos(100_000);
                        }
                    },
                    task -> new Thread(task).start());
            try {
                String values =
                        tables.stream().map(table -> "select n from " + table).collect(Collectors.joining(" union "));
                for (int kill = 0; kill < 60; kill++) {
                    store.makeDurable(database);
                    assertThat(afterAKill(folder, keys, values)).hasSize(1);
                }
            } finally {
                ended.set(true);
                writer.get();
            }
        }
    }

    @Test
    void theFileStopsGrowingWhenTheDataDoes(@TempDir Path folder) throws Exception {
        EmbeddedStore store = new EmbeddedStore(folder, Purpose.REWRITE);
        try (var pool = store.open(Keys.load(folder.resolve("keys.json"), false))) {
            JdbcClient database = JdbcClient.create(pool);
            database.sql(
                            "create table changed (filler bytea) as select secure_rand(1); create table slow (n integer primary key, filler bytea)")
                    .update();
            for (int commit = 0; commit < 500; commit++) {
                // Each save holds a little that stays, which keeps its space from being reused until it is moved.
                database.sql(
                                "set retention_time 0; update changed set filler = secure_rand(100000); insert into slow values ("
                                        + commit + ", secure_rand(10000))")
                        .update();
                store.makeDurable(database);
            }
            assertThat(Files.size(folder.resolve("envalira.mv.db")))
                    .as("of 55 MB written, 5 MB stay")
                    .isLessThan(18_000_000);
        }
    }

    @Test
    void whoHoldsARowThatAnotherWaitsForCanStillSave(@TempDir Path folder) throws Exception {
        Keys keys = Keys.load(folder.resolve("keys.json"), false);
        EmbeddedStore store = new EmbeddedStore(folder, Purpose.REWRITE);
        try (var pool = store.open(keys)) {
            JdbcClient database = JdbcClient.create(pool);
            database.sql("create table kept as select 0 as n").update();
            CompletableFuture<Integer> second = new TransactionTemplate(new DataSourceTransactionManager(pool))
                    .execute(first -> {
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
                        store.makeDurable(database);
                        return waiting;
                    });
            assertThat(second.get()).isEqualTo(1);
            store.makeDurable(database);
            assertThat(afterAKill(folder, keys, "select n from kept")).containsExactly(2);
        }
    }

    private static List<Integer> afterAKill(Path folder, Keys keys, String query) throws IOException {
        Path copy = Files.createTempDirectory(folder, "copy");
        Files.copy(folder.resolve("envalira.mv.db"), copy.resolve("envalira.mv.db"));
        try (var reopened = new EmbeddedStore(copy, Purpose.REWRITE).open(keys)) {
            return JdbcClient.create(reopened).sql(query).query(Integer.class).list();
        }
    }
}
