package org.envalira.database.chunks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChunkFolderTest {
    private final UUID file = UUID.randomUUID();

    @TempDir
    Path folder;

    @Test
    void chunksMayComeInAnyOrder() {
        ChunkFolder chunks = new ChunkFolder(folder);
        chunks.put(file, 1, new byte[] {2});
        assertThat(chunks.get(file, 0)).isEmpty();
        chunks.put(file, 0, new byte[] {1, 1});
        List<byte[]> read = new ArrayList<>();
        chunks.forEachChunk(file, (chunk, number) -> read.add(chunk));
        assertThat(read).containsExactly(new byte[] {1, 1}, new byte[] {2});
    }

    @Test
    void aFileOfAnotherFormatCountsAsMissing() throws IOException {
        ChunkFolder chunks = new ChunkFolder(folder);
        chunks.put(file, 0, new byte[] {1});
        Path path = folder.resolve(file.toString());
        Files.writeString(path, Files.readString(path).replace("file 1", "file 2"));
        assertThat(chunks.get(file, 0)).isEmpty();
    }

    @Test
    void aRotationPassesOverAFileThatACrashLeftUnfinished() {
        Keys keys = Keys.load(folder.resolve("keys.json"), false);
        ChunkFolder chunks = new ChunkFolder(folder.resolve("files"));
        String purpose = SealedColumn.FILE_CHUNK.purpose(file, 0);
        chunks.put(file, 0, keys.sealText("azimuth 80", purpose));
        chunks.put(UUID.randomUUID(), 0, new byte[] {1, 2, 3});
        keys.addNewKeys(".old");
        chunks.sealAnew(keys);
        keys.dropOldKeys();
        assertThat(keys.unsealText(chunks.get(file, 0).orElseThrow(), purpose)).isEqualTo("azimuth 80");
    }
}
