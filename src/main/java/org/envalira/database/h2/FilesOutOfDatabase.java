package org.envalira.database.h2;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.envalira.database.chunks.ChunkFolder;
import org.envalira.database.chunks.ChunkTable;
import org.envalira.runtime.AtomicFiles;
import org.envalira.runtime.CannotStart;
import org.envalira.runtime.DiskFull;
import org.h2.jdbc.JdbcConnection;
import org.slf4j.LoggerFactory;

/** Moves the files that release 0.1 kept in H2 to the folder beside it, once. */
record FilesOutOfDatabase(Path folder, ChunkTable table, ChunkFolder files) {
    /** H2's file shrinks only when it is written anew. A marker says that this is owed, in case it is cut short. */
    private Path marker() {
        return folder.resolve("shrink");
    }

    boolean isOwed() {
        return !table.isEmpty() || Files.exists(marker());
    }

    void run(HikariDataSource pool, Runnable makeDurable) {
        LoggerFactory.getLogger(FilesOutOfDatabase.class)
                .info("Moving the stored files out of the database. This is done once.");
        try {
            AtomicFiles.write(marker(), empty -> {});
            files.takeOver(table);
            makeDurable.run();
            shrink(pool);
            Files.delete(marker());
        } catch (IOException | SQLException | DiskFull failure) {
            throw new CannotStart(
                    "The stored files cannot be moved out of the database: " + failure.getMessage(),
                    "Nothing is lost. Make room in " + folder + ", and start again.");
        }
    }

    /** This closes the database, so the pool gets new connections. */
    private static void shrink(HikariDataSource pool) throws SQLException {
        try (Connection own =
                        requireNonNull(pool.getDataSource()).getConnection(pool.getUsername(), pool.getPassword());
                Statement statement = own.unwrap(JdbcConnection.class).createStatement()) {
            statement.execute("shutdown compact");
        } finally {
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }
}
