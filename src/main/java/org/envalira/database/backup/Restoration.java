package org.envalira.database.backup;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import javax.sql.DataSource;
import org.envalira.crypto.Keys;
import org.envalira.database.chunks.ChunkStore;
import org.envalira.runtime.CannotStart;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Loads a backup into an empty database, at the backup's version of the schema. Later migrations then run as on any start. */
public record Restoration(Path file) {
    private static final int BATCH_CHARACTERS = 2_000_000;

    /** Reads the whole archive, before anything is made. */
    public void check(Keys keys) {
        try (InputStream bytes = Files.newInputStream(file)) {
            BackupArchive.reading(new BufferedInputStream(bytes), keys).transferTo(OutputStream.nullOutputStream());
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    private CannotStart unreadable(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return new CannotStart("There is no file " + file + ".", "Check its name.");
        }
        return failure instanceof FileSystemException || Files.isDirectory(file)
                ? new CannotStart(file + " cannot be read as a file.", "Check its name and its permissions.")
                : new CannotStart(
                        "The backup " + file + " is damaged or cut short. Nothing was restored.",
                        "Use another copy, or an earlier backup.");
    }

    public void into(Flyway flyway, Keys keys, ChunkStore chunks) {
        DataSource target = flyway.getConfiguration().getDataSource();
        JdbcClient database = JdbcClient.create(target);
        if (flyway.info().current() != null
                && database.sql("select count(*) from installation")
                                .query(Long.class)
                                .single()
                        > 0) {
            throw new CannotStart(
                    "This database is not empty, and a restore replaces nothing.",
                    "Restore into a new data folder or a new database.");
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            JsonParser json = JsonMapper.builder()
                    .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .build()
                    .createParser(BackupArchive.reading(new BufferedInputStream(bytes), keys));
            json.nextToken();
            migrateTo(json.getString(), flyway);
            List<Tables.Heading> tables = new ArrayList<>();
            new TransactionTemplate(new DataSourceTransactionManager(target)).executeWithoutResult(all -> {
                json.nextToken();
                while (json.currentToken() != null) {
                    Tables.Heading heading = json.readValueAs(Tables.Heading.class);
                    tables.add(heading);
                    if (heading.table().equals(ChunkStore.TABLE)) {
                        loadFiles(json, chunks);
                    } else {
                        load(heading, json, new JdbcTemplate(target));
                    }
                }
                database.sql("update installation set mail_held = true").update();
                database.sql("update mail set state = 'OFF' where state = 'WAITING'")
                        .update();
            });
            tables.stream().filter(table -> table.counter() != null).forEach(table -> countOn(table, database));
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    private static void migrateTo(String version, Flyway flyway) {
        if (Arrays.stream(flyway.info().all())
                .noneMatch(known -> known.getVersion().getVersion().equals(version))) {
            throw new CannotStart(
                    "This backup was made by a newer release of Envalira.", "Restore it with that release.");
        }
        Flyway.configure()
                .configuration(flyway.getConfiguration())
                .target(version)
                .load()
                .migrate();
    }

    /** The files are on the disk before the rows that name them are committed. */
    private static void loadFiles(JsonParser json, ChunkStore chunks) {
        Set<UUID> files = new HashSet<>();
        while (json.nextToken() == JsonToken.START_ARRAY) {
            String[] row = json.readValueAs(String[].class);
            UUID file = UUID.fromString(row[0]);
            if (files.add(file)) {
                chunks.delete(file);
            }
            chunks.put(file, Integer.parseInt(row[1]), Base64.getDecoder().decode(row[2]));
        }
        files.forEach(chunks::force);
    }

    private static void load(Tables.Heading heading, JsonParser json, JdbcTemplate database) {
        String insert = "insert into " + heading.table() + " (" + String.join(", ", heading.columns()) + ") values (?"
                + ", ?".repeat(heading.columns().size() - 1) + ")";
        List<@Nullable Object[]> batch = new ArrayList<>();
        long characters = 0;
        while (json.nextToken() == JsonToken.START_ARRAY) {
            @Nullable Object[] row = new Object[heading.columns().size()];
            for (int column = 0; json.nextToken() != JsonToken.END_ARRAY; column++) {
                row[column] = json.currentToken() == JsonToken.VALUE_NULL
                        ? null
                        : heading.kinds().get(column).parse(json.getString());
                characters += json.getStringLength();
            }
            batch.add(row);
            if (characters > BATCH_CHARACTERS) {
                database.batchUpdate(insert, batch);

                batch.clear();
                characters = 0;
            }
        }
        database.batchUpdate(insert, batch);
    }

    private static void countOn(Tables.Heading table, JdbcClient database) {
        long next = database.sql("select coalesce(max(" + table.counter() + "), 0) + 1 from " + table.table())
                .query(Long.class)
                .single();
        database.sql("alter table " + table.table() + " alter column " + table.counter() + " restart with " + next)
                .update();
    }
}
