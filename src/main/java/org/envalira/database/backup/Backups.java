package org.envalira.database.backup;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Keys;
import org.envalira.database.Installation;
import org.envalira.database.Snapshots;
import org.envalira.database.Store;
import org.envalira.database.chunks.ChunkStore;
import org.envalira.runtime.AtomicFiles;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/** Writes everything into one archive: the schema's version, then each table's heading and rows, as JSON values. */
@Service
@RequiredArgsConstructor
public class Backups {
    private static final int ROWS_FETCHED = 50;
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern("'envalira-'yyyyMMdd-HHmmss'.backup'");

    private final JdbcTemplate database;
    private final Flyway flyway;
    private final Snapshots snapshots;
    private final Store store;
    private final ChunkStore chunks;
    private final Keys keys;
    private final Installation installation;
    private final Clock clock;

    /** Into a folder, it is named after the time. Gives the file. */
    public Path write(Path place) throws IOException {
        OffsetDateTime now = OffsetDateTime.now(clock);
        Path file = Files.isDirectory(place) ? place.resolve(NAME.format(now)) : place;
        if (Files.exists(file)) {
            throw new FileAlreadyExistsException(file.toString(), null, "a backup replaces no file");
        }
        String schema = flyway.info().current().getVersion().getVersion();
        AtomicInteger lacking = new AtomicInteger();
        AtomicFiles.write(file, target -> {
            try (JsonGenerator json = JsonMapper.shared().createGenerator(BackupArchive.writing(target, keys))) {
                json.writeString(schema);
                snapshots.read(() -> database.execute(
                        (ConnectionCallback<Integer>) connection -> writeTables(connection, json, lacking)));
            } catch (JacksonException unwritable) {
                throw new IOException(unwritable.getOriginalMessage(), unwritable);
            }
        });
        if (lacking.get() > 0) {
            // Under a name of its own, so that it never pushes a whole archive out.
            throw new IncompleteBackup(
                    file.equals(place)
                            ? file
                            : Files.move(file, place.resolve("incomplete.backup"), StandardCopyOption.ATOMIC_MOVE),
                    lacking.get());
        }
        installation.backedUp(now);
        return file;
    }

    private int writeTables(Connection connection, JsonGenerator json, AtomicInteger lacking) throws SQLException {
        List<String> tables = Tables.inOrder(connection).stream()
                .filter(table -> !table.equals(ChunkStore.TABLE))
                .toList();
        store.streamResults(installation.database(), true);
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(ROWS_FETCHED);
            for (String table : tables) {
                try (ResultSet rows = statement.executeQuery("select * from " + table)) {
                    writeRows(Tables.Heading.of(table, rows.getMetaData()), rows, json);
                }
            }
        } finally {
            store.streamResults(installation.database(), false);
        }
        lacking.set(writeFiles(json));
        return tables.size();
    }

    /**
     * As the rows that they would be in the table, so that an archive is the same from either database. Gives the number of
     * files that are not whole.
     */
    private int writeFiles(JsonGenerator json) {
        json.writePOJO(Tables.CHUNKS);
        int lacking = 0;
        for (Map.Entry<UUID, Long> file : database.query(
                "select file_id, size from entry_part union all select file_id, size from letter",
                (row, index) -> Map.entry(row.getObject(1, UUID.class), row.getLong(2)))) {
            int chunkCount = chunks.forEachChunk(
                    file.getKey(),
                    (chunk, number) -> json.writeStartArray()
                            .writeString(file.getKey().toString())
                            .writeString(String.valueOf(number))
                            .writeString(Base64.getEncoder().encodeToString(chunk))
                            .writeEndArray());
            lacking += chunkCount > file.getValue() / ChunkStore.CHUNK_BYTES ? 0 : 1;
        }
        return lacking;
    }

    private static void writeRows(Tables.Heading heading, ResultSet rows, JsonGenerator json) throws SQLException {
        json.writePOJO(heading);
        while (rows.next()) {
            json.writeStartArray();
            for (int column = 0; column < heading.kinds().size(); column++) {
                json.writeString(heading.kinds().get(column).read(rows, column + 1));
            }
            json.writeEndArray();
        }
    }
}
