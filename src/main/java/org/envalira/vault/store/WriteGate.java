package org.envalira.vault.store;

import java.util.HashSet;
import java.util.Set;
import org.h2.engine.SessionLocal;
import org.jspecify.annotations.Nullable;

/**
 * Keeps H2 from saving its tables while they are being written to. It looks at them one after the other, so a commit in between
 * would be saved in part, and a crash just then would leave it so.
 */
final class WriteGate {
    private static final long STANDSTILL_MILLIS = 200;

    /** A call that writes. */
    interface Write {
        @Nullable
        Object run() throws Throwable;
    }

    private final Set<SessionLocal> writing = new HashSet<>();
    private long finished;

    @Nullable
    Object pass(SessionLocal session, Write write) throws Throwable {
        synchronized (this) {
            writing.add(session);
        }
        try {
            return write.run();
        } finally {
            synchronized (this) {
                writing.remove(session);
                finished++;
                notifyAll();
            }
        }
    }

    /**
     * Writes are let in while this waits, since one that is inside may need another's commit. Writes that have long been
     * waiting for a row are not waited for: whoever holds the row may be the caller.
     */
    synchronized void whileShut(Runnable work) {
        boolean interrupted = false;
        while (!writing.isEmpty()) {
            long before = finished;
            try {
                wait(STANDSTILL_MILLIS);
            } catch (InterruptedException later) {
                interrupted = true;
                continue;
            }
            if (finished == before && writing.stream().allMatch(session -> session.getBlockingSessionId() != 0)) {
                break;
            }
        }
        try {
            work.run();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
