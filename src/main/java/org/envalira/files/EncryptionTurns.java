package org.envalira.files;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Large files are encrypted a piece at a time, on all cores but one. That one is left for everybody else's requests. */
final class EncryptionTurns {
    private static final Semaphore CORES =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() - 1), true);

    /** Work on one piece, which waits for no sender. */
    interface Piece<T> {
        T work() throws IOException;
    }

    private EncryptionTurns() {}

    static <T> T take(Piece<T> piece) throws IOException {
        CORES.acquireUninterruptibly();
        try {
            return piece.work();
        } finally {
            CORES.release();
        }
    }
}
