package org.envalira.database.chunks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.envalira.runtime.PrivateFiles;

/**
 * Keeps files from being deleted while a backup or a verification reads them. A snapshot of the database does not cover
 * files beside it. The lock is on a file, since the reader may be another process.
 */
public final class DeletionLock {
    /** The system's locks belong to a whole process, so its threads take turns first. */
    private static final Lock IN_THIS_PROCESS = new ReentrantLock();

    private DeletionLock() {}

    /** Waits for whoever has it. */
    public static void hold(Path file, Runnable work) {
        IN_THIS_PROCESS.lock();
        run(file, true, work);
    }

    /** Does nothing if somebody else has it. */
    public static void holdIfFree(Path file, Runnable work) {
        if (IN_THIS_PROCESS.tryLock()) {
            run(file, false, work);
        }
    }

    private static void run(Path file, boolean wait, Runnable work) {
        try (FileChannel channel = FileChannel.open(PrivateFiles.create(file), StandardOpenOption.WRITE);
                FileLock held = wait ? channel.lock() : channel.tryLock()) {
            if (held != null) {
                work.run();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            IN_THIS_PROCESS.unlock();
        }
    }
}
