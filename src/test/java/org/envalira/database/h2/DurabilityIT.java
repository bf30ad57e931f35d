package org.envalira.database.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.sql.Connection;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.database.Outages;
import org.h2.engine.SessionLocal;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What was acknowledged is found after a kill, in a file that does not grow without bound. */
class DurabilityIT extends OpenStore {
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
    void aFileThatRemembersAShortRetentionTimeGetsH2sDefaultBack() {
        database.sql("set retention_time 1000").update();
        pool.close();
        pool = store.open(keys);
        assertThat(JdbcClient.create(pool)
                        .sql(
                                "select setting_value from information_schema.settings where setting_name = 'RETENTION_TIME'")
                        .query(String.class)
                        .list())
                .containsOnly("45000");
    }
}
