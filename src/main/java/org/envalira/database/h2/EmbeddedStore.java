package org.envalira.database.h2;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.envalira.crypto.Digests;
import org.envalira.crypto.Keys;
import org.envalira.database.Installation;
import org.envalira.database.StartMode;
import org.envalira.database.Store;
import org.envalira.database.chunks.ChunkFolder;
import org.envalira.database.chunks.ChunkTable;
import org.envalira.database.chunks.DeletionLock;
import org.envalira.runtime.CannotStart;
import org.envalira.runtime.PrivateFiles;
import org.h2.api.ErrorCode;
import org.h2.tools.ChangeFileEncryption;
import org.h2.tools.Server;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

/** An encrypted H2 file in the data folder, and the stored files in a folder beside it. */
public final class EmbeddedStore implements Store, AutoCloseable {
    private static final String NAME = "envalira";

    /**
     * No trace file: it would hold the values of failed statements in clear. Each page that is read must be decrypted, so
     * pages are packed. RETENTION_TIME is H2's default, and is given because a file remembers it: release 0.1 set 1000,
     * with which H2's report 4387 has large files come back corrupt.
     */
    static final String OPTIONS =
            ";CIPHER=AES;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE;QUERY_CACHE_SIZE=128;RETENTION_TIME=45000;COMPRESS=TRUE";

    private static final long LEAST_CACHE_BYTES = 16 << 20;

    private final Path folder;
    private final StartMode mode;

    private final EmbeddedFile file = new EmbeddedFile();

    private String openedWith = "";
    private @Nullable Server door;
    private @Nullable HikariDataSource connections;

    public EmbeddedStore(Path folder, StartMode mode) {
        System.setProperty("h2.bindAddress", "127.0.0.1");
        this.folder = folder;
        this.mode = mode;
    }

    @Override
    public boolean holdsData() {
        return Files.exists(path());
    }

    private String databaseName() {
        return OrderedWrites.nameOf(folder.resolve(NAME).toString());
    }

    private Path path() {
        return folder.resolve(NAME + ".mv.db");
    }

    /** A twelfth of the file, up to a quarter of the heap: enough for the indexes that a search reads. */
    private long cacheKilobytes() {
        return Math.max(
                        LEAST_CACHE_BYTES,
                        Math.min(
                                path().toFile().length() / 12,
                                Runtime.getRuntime().maxMemory() / 4))
                >> 10;
    }

    /** There are two keys to try only after a rotation that was cut short. */
    @Override
    public HikariDataSource open(Keys keys) {
        makePrivate();
        for (String key : keys.databaseKeys()) {
            try {
                openedWith = key;
                HikariConfig settings = Store.pool("jdbc:h2:" + databaseName() + OPTIONS);
                settings.setDataSource(new GatedConnections(settings.getJdbcUrl(), file));
                settings.setJdbcUrl(null);
                HikariDataSource pool = pool(settings, key);
                connections = pool;
                // Not among the options: each new connection would set it again, which empties the cache.
                new JdbcTemplate(pool).execute("set cache_size " + cacheKilobytes());
                if (mode == StartMode.SERVE) {
                    openDoor(key);
                }
                return pool;
            } catch (HikariPool.PoolInitializationException failure) {
                int code = failure.getCause() instanceof SQLException cause ? cause.getErrorCode() : 0;
                if (code == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                    return throughDoor(key);
                }
                if (code != ErrorCode.FILE_ENCRYPTION_ERROR_1) {
                    throw new CannotStart(
                            "The database in " + folder + " cannot be opened: "
                                    + NestedExceptionUtils.getMostSpecificCause(failure)
                                            .getMessage(),
                            "Check that the folder can be written to and its disk is not full.");
                }
            }
        }
        throw Installation.wrongKey();
    }

    /** Release 0.1 left the permissions to the process's mask. */
    private void makePrivate() {
        try (DirectoryStream<Path> ours =
                Files.newDirectoryStream(PrivateFiles.createFolder(folder), "{envalira.mv.db,schema-*.zip,port}")) {
            ours.forEach(PrivateFiles::restrict);
        } catch (IOException failure) {
            throw new CannotStart(
                    "The data folder " + folder + " cannot be used: " + failure, "Check its permissions.");
        }
    }

    private static HikariDataSource pool(HikariConfig pool, String key) {
        pool.setUsername(NAME);
        pool.setPassword(key + " " + NAME);
        return new HikariDataSource(pool);
    }

    /** One process can hold the file, so commands reach a running server's over loopback. That takes the key too. */
    private void openDoor(String key) {
        try {
            door = Server.createTcpServer(
                            "-tcpPort", "0", "-tcpDaemon", "-key", Digests.of("door", key), databaseName())
                    .start();
            Files.writeString(PrivateFiles.create(folder.resolve("port")), String.valueOf(door.getPort()));
        } catch (SQLException | IOException failure) {
            LoggerFactory.getLogger(EmbeddedStore.class).warn("Commands cannot run beside this server", failure);
        }
    }

    private HikariDataSource throughDoor(String key) {
        CannotStart taken = new CannotStart(
                "Another Envalira is running on the data in " + folder + ".",
                "Stop it first, or choose another --envalira.data-dir.");
        if (mode != StartMode.ASSIST) {
            throw taken;
        }
        try {
            int port = Integer.parseInt(Files.readString(folder.resolve("port")));
            return pool(
                    Store.pool("jdbc:h2:tcp://127.0.0.1:" + port + "/" + Digests.of("door", key)
                            + ";CIPHER=AES;LOCK_TIMEOUT=30000"),
                    key);
        } catch (IOException | NumberFormatException | HikariPool.PoolInitializationException closed) {
            throw taken;
        }
    }

    /** What a command writes beside a server is left to that server, which saves once a second. */
    @Override
    public void makeDurable() {
        HikariDataSource pool = connections;
        if (pool == null) {
            return;
        }
        try {
            new JdbcTemplate(pool).execute((ConnectionCallback<Boolean>) connection -> {
                file.force(EmbeddedFile.sessionOf(connection));
                return true;
            });
        } catch (RuntimeException failure) {
            // After a failed write H2 takes no other until a new connection opens the file anew.
            pool.getHikariPoolMXBean().softEvictConnections();
            throw failure;
        }
    }

    @Override
    public void copyAside(JdbcClient database, String version) {
        ownConnections();
        Path copy = folder.resolve("schema-" + version + ".zip");
        database.sql("backup to ?").param(copy.toString()).update();
        PrivateFiles.restrict(copy);
    }

    @Override
    public ChunkFolder chunks(JdbcClient database) {
        return new ChunkFolder(folder.resolve("files"));
    }

    @Override
    public void afterMigration(JdbcClient database) {
        FilesOutOfDatabase move = new FilesOutOfDatabase(folder, new ChunkTable(database), chunks(database));
        if (move.isOwed()) {
            move.run(ownConnections(), this::makeDurable);
        }
    }

    /** A command that has come in through a server's port must not change the data's layout under that server. */
    private HikariDataSource ownConnections() {
        if (connections == null) {
            throw new CannotStart(
                    "The server that runs on " + folder
                            + " has not upgraded its data to this release. Nothing was changed.",
                    "Restart it with this release first.");
        }
        return connections;
    }

    @Override
    public boolean hasOneWriter() {
        return connections != null;
    }

    @Override
    public void keepingFiles(Runnable reader) {
        DeletionLock.hold(folder.resolve("files.lock"), reader);
    }

    @Override
    public void deletingFiles(Runnable deletion) {
        DeletionLock.holdIfFree(folder.resolve("files.lock"), deletion);
    }

    @Override
    public void streamResults(JdbcClient database, boolean streaming) {
        database.sql("set lazy_query_execution " + streaming).update();
    }

    @Override
    public void changeKey(Keys keys) {
        String next = keys.addDatabaseKey(openedWith);
        try {
            ChangeFileEncryption.execute(
                    folder.toString(), NAME, "AES", openedWith.toCharArray(), next.toCharArray(), true);
        } catch (SQLException failure) {
            throw new CannotStart(
                    "The database file could not be encrypted anew: " + failure.getMessage(),
                    "It still opens with this key file. Mend the cause, and rotate the keys again.");
        }
        PrivateFiles.restrict(path());
        keys.dropOldDatabaseKey();
    }

    @Override
    public void close() {
        if (door != null) {
            door.stop();
        }
    }
}
