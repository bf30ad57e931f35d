package org.envalira.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Digests;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.database.LateTransaction;
import org.envalira.database.chunks.ChunkStore;
import org.envalira.input.Chunks;
import org.envalira.input.Upload;
import org.envalira.runtime.DiskFull;
import org.envalira.runtime.Jobs;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stored files, encrypted in chunks. No rights are checked here: an id is only handed to who may read the file. */
@Service
@RequiredArgsConstructor
public class SealedFiles {
    private static final int CHUNK = ChunkStore.CHUNK_BYTES;
    private static final int WARMING_CALLS = 20_000;
    private static final int WARMING_BYTES = 64;

    /** A file that was stored. */
    public record StoredFile(UUID id, long size, String sha256) {}

    private final ChunkStore chunks;
    private final LooseFiles loose;
    private final LateTransaction transaction;
    private final Keys keys;
    private final AtomicBoolean warm = new AtomicBoolean();

    /**
     * Writes files and forces them to the disk. Only then does the transaction begin that names them. If it fails, they are swept.
     *
     * @param naming is told what each of the contents has become
     */
    public <T> T store(Collection<Upload.Content> contents, Function<Map<Upload.Content, StoredFile>, T> naming) {
        if (contents.isEmpty()) {
            return transaction.write(() -> naming.apply(Map.of()));
        }
        Map<Upload.Content, UUID> ids =
                contents.stream().collect(Collectors.toMap(content -> content, content -> UUID.randomUUID()));
        loose.expect(ids.values());
        try {
            Map<Upload.Content, StoredFile> stored = writeAll(ids);
            return transaction.write(() -> {
                T named = naming.apply(stored);
                ids.values().forEach(loose::keep);
                return named;
            });
        } catch (RuntimeException failure) {
            Jobs.forEach(List.of(ids.values()), "Unused files could not be given up", loose::giveUp);
            throw failure;
        }
    }

    private Map<Upload.Content, StoredFile> writeAll(Map<Upload.Content, UUID> ids) {
        Map<Upload.Content, StoredFile> stored = new HashMap<>();
        try {
            ids.forEach((content, id) -> stored.put(content, write(id, content)));
            return stored;
        } catch (DiskFull full) {
            // The database needs the room at once.
            ids.values().forEach(chunks::delete);
            throw full;
        }
    }

    /** The last chunk is the first that is not full, even if it is empty: so a file that was cut short is noticed. */
    private StoredFile write(UUID id, Upload.Content content) {
        MessageDigest digest = Digests.sha256();
        try (InputStream bytes = content.open()) {
            byte[] chunk = new byte[CHUNK];
            for (int number = 0; ; number++) {
                String purpose = purpose(id, number);
                int length = EncryptionTurns.take(() -> bytes.readNBytes(chunk, 0, CHUNK));
                if (number == 1) {
                    warmUp();
                }
                chunks.put(id, number, EncryptionTurns.take(() -> {
                    digest.update(chunk, 0, length);
                    return keys.seal(Arrays.copyOf(chunk, length), purpose);
                }));

                if (length < CHUNK) {
                    chunks.force(id);
                    return new StoredFile(
                            id, (long) number * CHUNK + length, HexFormat.of().formatHex(digest.digest()));
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Java uses the processor's own AES-GCM only in code that has run often, and a few hundred large chunks are not often. */
    private void warmUp() {
        if (!warm.getAndSet(true)) {
            for (int call = 0; call < WARMING_CALLS; call++) {
                keys.seal(new byte[WARMING_BYTES], "warming up");
            }
        }
    }

    public InputStream open(UUID id) {
        AtomicBoolean ended = new AtomicBoolean();
        return Chunks.joined(number -> {
            byte[] chunk = ended.get() ? new byte[0] : chunk(id, number);
            ended.set(chunk.length < CHUNK);
            return chunk;
        });
    }

    /** Whether a file can be read, and is the one that was stored. */
    public boolean isIntact(UUID id, String sha256) {
        MessageDigest digest = Digests.sha256();
        try (InputStream bytes = new DigestInputStream(open(id), digest)) {
            bytes.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest()).equals(sha256);
        } catch (IOException | IllegalStateException altered) {
            return false;
        }
    }

    /** The file goes at the next {@link #sweep}. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void erase(UUID id) {
        loose.erase(id);
    }

    /** Deletes the files that were erased, and those that no row came to name. */
    public void sweep() {
        loose.sweep();
    }

    private byte[] chunk(UUID id, int number) {
        byte[] sealed =
                chunks.get(id, number).orElseThrow(() -> new IllegalStateException("Missing: " + purpose(id, number)));
        return keys.unseal(sealed, purpose(id, number));
    }

    private static String purpose(UUID id, int number) {
        return SealedColumn.FILE_CHUNK.purpose(id, number);
    }
}
