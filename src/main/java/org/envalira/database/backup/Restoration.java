package org.envalira.database.backup;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.envalira.crypto.Keys;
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

    public void into(Flyway flyway, Keys keys) {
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
        try (InputStream trial = Files.newInputStream(file);
                InputStream bytes = Files.newInputStream(file)) {
            BackupArchive.reading(new BufferedInputStream(trial), keys).transferTo(OutputStream.nullOutputStream());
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
                    tables.add(load(json, new JdbcTemplate(target)));
                }
                database.sql("update installation set mail_held = true").update();
                database.sql("update mail set state = 'OFF' where state = 'WAITING'")
                        .update();
            });
            tables.stream().filter(table -> table.counter() != null).forEach(table -> countOn(table, database));
        } catch (NoSuchFileException missing) {
            throw new CannotStart("There is no file " + file + ".", "Check its name.");
        } catch (IOException damaged) {
            throw new CannotStart(
                    "The backup " + file + " is damaged or cut short. Nothing was restored.",
                    "Use another copy, or an earlier backup.");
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

    private static Tables.Heading load(JsonParser json, JdbcTemplate database) {
        Tables.Heading heading = json.readValueAs(Tables.Heading.class);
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
        return heading;
    }

    private static void countOn(Tables.Heading table, JdbcClient database) {
        long next = database.sql("select coalesce(max(" + table.counter() + "), 0) + 1 from " + table.table())
                .query(Long.class)
                .single();
        database.sql("alter table " + table.table() + " alter column " + table.counter() + " restart with " + next)
                .update();
    }
}
