package org.envalira.database.chunks;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.crypto.Keys;
import org.envalira.database.StartMode;
import org.envalira.database.backup.Restoration;
import org.envalira.database.h2.EmbeddedStore;
import org.envalira.testing.RunningApplication;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** An embedded database as release 0.1 left it, with its files in a table. */
class UpgradeIT {
    private static final Path FIXTURE = Path.of("src/test/resources/release-0.1");
    private static final int LARGE_CHUNKS = 40;

    private final Path folder = RunningApplication.newFolder();
    private final UUID large = UUID.randomUUID();

    private void layOutTheOldData() throws IOException {
        Keys keys = Keys.load(
                Files.copy(
                        FIXTURE.resolve("keys.json"),
                        Files.createDirectories(folder).resolve("keys.json")),
                true);
        try (HikariDataSource pool = new EmbeddedStore(folder, StartMode.RESTORE).open(keys)) {
            ChunkTable table = new ChunkTable(JdbcClient.create(pool));
            new Restoration(FIXTURE.resolve("demo.backup"))
                    .into(
                            Flyway.configure()
                                    .dataSource(pool)
                                    .placeholders(Map.of("by-code-point", ""))
                                    .load(),
                            keys,
                            table);
            IntStream.range(0, LARGE_CHUNKS)
                    .forEach(number -> table.put(large, number, keys.seal(new byte[ChunkStore.CHUNK_BYTES], "filler")));
        }
        Files.setPosixFilePermissions(folder.resolve("envalira.mv.db"), PosixFilePermissions.fromString("rw-r--r--"));
    }

    @Test
    void theFilesMoveOutWholeThoughAnEarlierMoveWasCutShort() throws IOException {
        layOutTheOldData();
        ChunkFolder files = new ChunkFolder(folder.resolve("files"));
        files.put(large, 0, new byte[] {1});
        Files.writeString(folder.resolve("envalira.mv.db.tempFile"), "half a copy");

        assertThat(new RunningApplication(folder, "--spring.profiles.active=demo")
                        .command("verify")
                        .has(0))
                .contains("All is as it was logged");
        assertThat(IntStream.range(0, LARGE_CHUNKS)
                        .mapToObj(number -> files.get(large, number).orElseThrow().length))
                .allMatch(length -> length > ChunkStore.CHUNK_BYTES);
        assertThat(Files.size(folder.resolve("envalira.mv.db"))).isLessThan(LARGE_CHUNKS * ChunkStore.CHUNK_BYTES / 4);
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all.filter(path -> !path.equals(folder) && !path.endsWith("keys.json")))
                    .allSatisfy(path -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                            .as("%s", path)
                            .endsWith("------"));
        }
    }
}
