package org.envalira.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Digests;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.input.Chunks;
import org.envalira.input.Upload;
import org.envalira.runtime.Jobs;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Files, encrypted in chunks inside the database, so that they share its transactions and its backups. The vault
 * checks no rights: an id is only handed to who may read the file.
 */
@Service
@RequiredArgsConstructor
public class SealedFiles {
    private static final int CHUNK = 256 * 1024;

    /** A file that was stored. */
    public record StoredFile(UUID id, long size, String sha256) {}

    private final JdbcClient database;
    private final Keys keys;

    /** The last chunk is the first that is not full, even if it is empty: so a file that was cut short is noticed. */
    @Transactional(propagation = Propagation.MANDATORY)
    public StoredFile store(Upload.Content content) {
        UUID id = UUID.randomUUID();
        MessageDigest digest = Digests.sha256();
        try (InputStream bytes = content.open()) {
            byte[] chunk = new byte[CHUNK];
            for (int number = 0; ; number++) {
                int length = bytes.readNBytes(chunk, 0, CHUNK);
                digest.update(chunk, 0, length);
                database.sql("insert into file_chunk (file_id, number, sealed) values (?, ?, ?)")
                        .params(id, number, keys.seal(Arrays.copyOf(chunk, length), purpose(id, number)))
                        .update();

                if (length < CHUNK) {
                    return new StoredFile(
                            id, (long) number * CHUNK + length, HexFormat.of().formatHex(digest.digest()));
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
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
        database.sql("insert into file_to_erase (file_id) values (?)").param(id).update();
    }

    /** One chunk at a time: H2 would keep several copies of a large file in order to delete it in one transaction. */
    public void sweep() {
        Jobs.forEach(
                database.sql("select file_id from file_to_erase")
                        .query((row, index) -> row.getObject(1, UUID.class))
                        .list(),
                "A file could not be deleted",
                this::delete);
    }

    private void delete(UUID id) {
        for (int number : database.sql("select number from file_chunk where file_id = ?")
                .param(id)
                .query((row, index) -> row.getInt(1))
                .list()) {
            database.sql("delete from file_chunk where file_id = ? and number = ?")
                    .params(id, number)
                    .update();
        }
        database.sql("delete from file_to_erase where file_id = ?").param(id).update();
    }

    private byte[] chunk(UUID id, int number) {
        byte[] sealed = database.sql("select sealed from file_chunk where file_id = ? and number = ?")
                .params(id, number)
                .query((row, index) -> row.getBytes(1))
                .optional()
                .orElseThrow(() -> new IllegalStateException("Missing: " + purpose(id, number)));
        return keys.unseal(sealed, purpose(id, number));
    }

    private static String purpose(UUID id, int number) {
        return SealedColumn.FILE_CHUNK.purpose(id, number);
    }
}
