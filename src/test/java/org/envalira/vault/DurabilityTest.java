package org.envalira.vault;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A copy of the file is what a kill at that moment would leave. */
class DurabilityTest {
    @Test
    void everyCommitIsFoundAgainAlsoWhereSpaceIsReused(@TempDir Path folder) throws Exception {
        Keys keys = Keys.load(folder.resolve("keys.json"), false);
        EmbeddedStore store = new EmbeddedStore(folder, Purpose.REWRITE);
        Random sizes = new Random(1);
        try (var pool = store.open(keys)) {
            JdbcClient database = JdbcClient.create(pool);
            database.sql(
                            "set write_delay 0; set retention_time 0; create table kept (n integer primary key, filler bytea)")
                    .update();
            for (int commit = 1; commit <= 60; commit++) {
                database.sql("update kept set filler = null; insert into kept values (" + commit + ", secure_rand("
                                + (1 + sizes.nextInt(60_000)) + "))")
                        .update();
                store.makeDurable(database);
                Path copy = Files.createDirectory(folder.resolve("copy" + commit));
                Files.copy(folder.resolve("envalira.mv.db"), copy.resolve("envalira.mv.db"));
                try (var reopened = new EmbeddedStore(copy, Purpose.REWRITE).open(keys)) {
                    assertThat(JdbcClient.create(reopened)
                                    .sql("select count(*) from kept")
                                    .query(Integer.class)
                                    .single())
                            .isEqualTo(commit);
                }
            }
        }
    }
}
