package org.envalira.files;

import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.StreamingAead;
import com.google.crypto.tink.config.TinkConfig2026;
import com.google.crypto.tink.streamingaead.PredefinedStreamingAeadParameters;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.envalira.runtime.DiskFull;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Bytes that wait to be used: in memory if few, else in a temporary file whose key exists only in memory. */
public final class Spool implements AutoCloseable {

    private static final int IN_MEMORY = 1 << 20;
    private static final int BUFFER = 1 << 16;
    /** Not to keep the bytes: on many file systems a commit would wait for all that is unwritten, so that is kept small. */
    private static final int FORCED_EVERY = 4 << 20;

    private static final byte[] NO_PURPOSE = {};

    private final byte[] head;
    private long size;
    private @Nullable Path tail;
    private @Nullable StreamingAead cipher;

    private Spool(byte[] head) {
        this.head = head;
        this.size = head.length;
    }

    /** Stops soon after the given size, so that a spool larger than that is known to be incomplete. */
    public static Spool of(InputStream bytes, long mostBytes) throws IOException {
        Spool spool = new Spool(bytes.readNBytes(IN_MEMORY));
        if (spool.size == IN_MEMORY) {
            try {
                spool.writeTail(bytes, mostBytes);
            } catch (DiskFull full) {
                spool.close();
                throw full;
            } catch (IOException | GeneralSecurityException failure) {
                spool.close();
                throw new IOException(failure);
            }
        }
        return spool;
    }

    private void writeTail(InputStream bytes, long mostBytes) throws IOException, GeneralSecurityException {

        cipher = KeysetHandle.generateNew(PredefinedStreamingAeadParameters.AES256_GCM_HKDF_4KB, TinkConfig2026.get())
                .getPrimitive(TinkConfig2026.get(), StreamingAead.class);
        tail = Files.createTempFile("envalira", ".spool");
        try (FileOutputStream disk = new FileOutputStream(tail.toFile());
                OutputStream file = cipher.newEncryptingStream(new BufferedOutputStream(disk, BUFFER), NO_PURPOSE)) {
            byte[] buffer = new byte[BUFFER];
            CompletableFuture<?> forcing = CompletableFuture.completedFuture(null);
            for (int read = bytes.readNBytes(buffer, 0, BUFFER);
                    read > 0 && size <= mostBytes;
                    read = bytes.readNBytes(buffer, 0, BUFFER)) {
                write(file, buffer, read);
                size += read;
                if (size % FORCED_EVERY == 0) {
                    await(forcing);
                    // The disk works while the next bytes come in.
                    forcing = CompletableFuture.runAsync(() -> force(disk), task -> new Thread(task, "spool").start());
                }
            }
            await(forcing);
        }
    }

    private static void write(OutputStream file, byte[] buffer, int length) {
        try {
            EncryptionTurns.take(() -> {
                file.write(buffer, 0, length);
                return length;
            });
        } catch (IOException failure) {
            throw new DiskFull(failure);
        }
    }

    private static void await(CompletableFuture<?> forcing) {
        try {
            forcing.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof DiskFull full ? full : failure;
        }
    }

    private static void force(FileOutputStream disk) {
        try {
            disk.getFD().sync();
        } catch (IOException failure) {
            throw new DiskFull(failure);
        }
    }

    public long size() {
        return size;
    }

    public InputStream open() throws IOException {
        InputStream first = new ByteArrayInputStream(head);
        if (tail == null || cipher == null) {
            return first;
        }
        try {
            return new SequenceInputStream(
                    first,
                    cipher.newDecryptingStream(
                            new BufferedInputStream(Files.newInputStream(tail), BUFFER), NO_PURPOSE));
        } catch (GeneralSecurityException altered) {
            throw new IOException(altered);
        }
    }

    @Override
    public void close() {
        try {
            if (tail != null) {
                Files.deleteIfExists(tail);
            }
        } catch (IOException stuck) {
            LoggerFactory.getLogger(Spool.class).warn("The encrypted temporary file {} could not be removed", tail);
        }
    }
}
