package org.envalira.database.h2;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Decides when H2's file is saved, forced to the disk and compacted. H2's own writer would do so at any moment. */
final class EmbeddedFile {
    private static final int NEVER = -1;
    private static final int LEAST_PERCENT_IN_USE = 50;
    private static final int MOST_BYTES_MOVED = 4 << 20;
    private static final int SAVES_PER_COMPACTION = 100;

    /** A save of ten commits costs far less than ten saves, so it waits this long for those that are under way. */
    private static final Duration WAIT_FOR_OTHERS = Duration.ofMillis(50);

    private static final Method WRITE_HEADER = requireNonNull(
            ReflectionUtils.findMethod(RandomAccessStore.class, "writeStoreHeader"),
            "This H2 writes its header in another way");

    private final WriteGate gate = new WriteGate();
    private final AtomicLong asked = new AtomicLong();
    private long answered;
    private @Nullable MVStore forcedFile;
    private long forcedVersion;
    private long compactedVersion;

    EmbeddedFile() {
        ReflectionUtils.makeAccessible(WRITE_HEADER);
    }

    static SessionLocal sessionOf(Connection connection) throws SQLException {
        return (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    }

    static void takeOver(SessionLocal session) {
        fileOf(session).setAutoCommitDelay(NEVER);
    }

    private static MVStore fileOf(SessionLocal session) {
        return session.getDatabase().getStore().getMvStore();
    }

    /** A long transaction is saved as it goes, well before H2 would find that it takes too much memory. */
    <F extends Throwable> @Nullable Object write(SessionLocal session, WriteGate.Write<F> write)
            throws F, SQLException {
        MVStore file = fileOf(session);
        if (file.getUnsavedMemory() > file.getAutoCommitMemory() / 2) {
            force(session);
        }
        return gate.pass(session, write);
    }

    /**
     * Returns once every commit so far is on the disk. Those who wait here together share one write, unless the file was
     * opened anew in between: a commit to the old one is then lost, and must fail.
     */
    void force(SessionLocal session) throws SQLException {
        long mine = asked.incrementAndGet();
        synchronized (this) {
            if (answered < mine || !fileOf(session).equals(forcedFile)) {
                gate.awaitCommits(session, WAIT_FOR_OTHERS);
                long all = asked.get();
                saveAndSync(session);
                answered = all;
            }
        }
    }

    /**
     * H2's CHECKPOINT SYNC is not enough: when H2 2.5 reuses space in the middle of its file, its header names the chunk before
     * the new one, and recovery stops there. {@link OrderedWrites} forces the new chunk before the header that names it.
     */
    private void saveAndSync(SessionLocal session) throws SQLException {
        MVStore file = fileOf(session);
        try {
            gate.pass(session, () -> save(file));
            file.executeFilestoreOperation(() -> {
                if (!file.equals(forcedFile) || file.getCurrentVersion() != forcedVersion) {
                    ReflectionUtils.invokeMethod(WRITE_HEADER, file.getFileStore());
                    file.sync();
                    forcedFile = file;
                    forcedVersion = file.getCurrentVersion();
                }
            });
        } catch (MVStoreException failure) {
            throw DbException.get(ErrorCode.IO_EXCEPTION_1, failure, failure.getMessage())
                    .getSQLException();
        }
    }

    /** What is still in use in mostly outdated parts of the file is moved along with a save, which frees those parts. */
    private long save(MVStore file) {
        if (Math.abs(file.getCurrentVersion() - compactedVersion) >= SAVES_PER_COMPACTION) {
            compactedVersion = file.getCurrentVersion();
            file.compact(LEAST_PERCENT_IN_USE, MOST_BYTES_MOVED);
        }
        long version = file.commit();
        if (file.isClosed()) {
            throw DataUtils.newMVStoreException(DataUtils.ERROR_CLOSED, "The database file is closed");
        }
        return version;
    }
}
