package org.envalira.database.h2;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.h2.engine.SessionLocal;
import org.jspecify.annotations.Nullable;

/**
 * Lets one statement, commit or save at a time write to H2. A save looks at the tables one after the other, so a commit
 * in between would be saved in part, and a crash just then would leave it so. Any large write can set off a save.
 */
final class WriteGate {
    /** H2 tells nobody when a session begins or ceases to wait for a row. */
    private static final long LOOK_AGAIN_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    /** A call that writes. */
    interface Write<F extends Throwable> {
        @Nullable
        Object run() throws F;
    }

    private final Lock queue = new ReentrantLock(true);
    private final Set<SessionLocal> inside = ConcurrentHashMap.newKeySet();
    private final Set<SessionLocal> uncommitted = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Thread next;

    <F extends Throwable> @Nullable Object pass(SessionLocal session, Write<F> write) throws F {
        enter(session);
        try {
            return write.run();
        } finally {
            leave(session);
        }
    }

    /** Returns when no other transaction that has written is still open, or when the time is up. */
    void awaitCommits(SessionLocal own, Duration patience) {
        uncommitted.removeIf(SessionLocal::isClosed);
        long start = System.nanoTime();
        while (uncommitted.stream().anyMatch(other -> !other.equals(own))
                && System.nanoTime() - start < patience.toNanos()) {
            LockSupport.parkNanos(LOOK_AGAIN_NANOS);
        }
    }

    /** Whoever waits for a row is passed by, since the row's holder may be the next in the queue. */
    private void enter(SessionLocal session) {
        queue.lock();
        try {
            next = Thread.currentThread();
            while (inside.stream().anyMatch(other -> other.getBlockingSessionId() == 0)) {
                LockSupport.parkNanos(LOOK_AGAIN_NANOS);
            }
            inside.add(session);
        } finally {
            next = null;
            queue.unlock();
        }
    }

    /** Those who waited for a transaction that has just ended must be seen to be awake before anyone else is let in. */
    private void leave(SessionLocal session) {
        while (!session.hasPendingTransaction()
                && inside.stream().anyMatch(other -> other.getBlockingSessionId() == session.getId())) {
            LockSupport.parkNanos(LOOK_AGAIN_NANOS);
        }
        if (session.hasPendingTransaction()) {
            uncommitted.add(session);
        } else {
            uncommitted.remove(session);
        }
        inside.remove(session);
        LockSupport.unpark(next);
    }
}
