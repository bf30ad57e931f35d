package org.envalira.database.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.h2.engine.SessionLocal;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DuplicateKeyException;

/** Connections to the embedded database wait for one another where they must, and nowhere else. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConnectionsIT extends OpenStore {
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

    @Test
    void aSaveWaitsForTheTransactionsOfOthersButNotForItsOwn() throws Exception {
        Duration forEver = Duration.ofDays(1);
        WriteGate gate = new WriteGate();
        database.sql("create table kept (n integer)").update();
        try (Connection writing = pool.getConnection();
                Connection saving = pool.getConnection()) {
            SessionLocal writer = EmbeddedFile.sessionOf(writing);
            SessionLocal saver = EmbeddedFile.sessionOf(saving);
            writing.setAutoCommit(false);
            gate.pass(writer, () -> writing.createStatement().execute("insert into kept values (1)"));
            gate.awaitCommits(writer, forEver);
            gate.awaitCommits(saver, Duration.ofMillis(1));
            Thread waiting = new Thread(() -> gate.awaitCommits(saver, forEver));
            waiting.start();
            while (waiting.isAlive() && waiting.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
            assertThat(waiting.isAlive()).isTrue();
            gate.pass(writer, () -> writing.createStatement().execute("commit"));
            waiting.join();
        }
    }
}
