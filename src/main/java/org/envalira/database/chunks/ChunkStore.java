package org.envalira.database.chunks;

import java.util.Optional;
import java.util.UUID;
import java.util.function.ObjIntConsumer;
import org.envalira.crypto.Keys;

/** Holds files as numbered chunks, which come to it encrypted. It takes no part in transactions. */
public interface ChunkStore {
    /** The bytes in a chunk, before it is encrypted. This is part of the stored format. */
    int CHUNK_BYTES = 256 * 1024;

    /** The table of chunks. A backup has its rows, wherever the chunks lay. */
    String TABLE = "file_chunk";

    /** A file's chunks may come in any order. */
    void put(UUID file, int number, byte[] sealed);

    /** Returns once all that was put of the file is on the disk. */
    void force(UUID file);

    /** Empty if the file, or this chunk of it, is missing. */
    Optional<byte[]> get(UUID file, int number);

    void delete(UUID file);

    /** With both the old and the new key in the key file, it can stop anywhere. */
    void sealAnew(Keys keys);

    /** Gives each chunk with its number, up to the first that is missing, and then their count. */
    default int forEachChunk(UUID file, ObjIntConsumer<byte[]> reader) {
        int number = 0;
        for (Optional<byte[]> chunk = get(file, 0); chunk.isPresent(); chunk = get(file, ++number)) {
            reader.accept(chunk.get(), number);
        }
        return number;
    }
}
