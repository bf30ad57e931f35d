package org.envalira.database.h2;

import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.jspecify.annotations.Nullable;

/**
 * When a unique key is taken by a transaction that is still open, H2 does not wait as it does for a row: it tries the
 * statement over and over. Inside the gate that would shut out the key's holder, so the statement comes out to wait.
 */
final class KeyWaits {
    private static final int TRIED_FOR_MILLIS = 1;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** For a batch or a script, which cannot be run a second time. */
    private static final int TRIED_ONCE_FOR_MILLIS = 1000;

    private KeyWaits() {}

    static @Nullable Object write(
            EmbeddedFile file, SessionLocal session, boolean repeatable, WriteGate.Write<Throwable> statement)
            throws Throwable {
        int patience = session.getLockTimeout();
        long start = System.nanoTime();
        while (true) {
            try {
                session.setLockTimeout(repeatable ? TRIED_FOR_MILLIS : TRIED_ONCE_FOR_MILLIS);
                return file.write(session, () -> {
                    // The wait for a row stays as long as it was.
                    session.getTransaction().setTimeoutMillis(patience);
                    return statement.run();
                });
            } catch (SQLException failure) {
                if (!repeatable
                        || failure.getErrorCode() != ErrorCode.LOCK_TIMEOUT_1
                        || TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) >= patience) {
                    throw failure;
                }
            } finally {
                session.setLockTimeout(patience);
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
