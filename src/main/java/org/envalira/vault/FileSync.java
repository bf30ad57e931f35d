package org.envalira.vault;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Does what H2's CHECKPOINT SYNC leaves undone. That does not wait for a write that the background thread has queued. And
 * when H2 2.5 reuses space in the middle of its file, the header that it writes names the chunk before the new one: after
 * a kill, recovery then stops there, and every commit since is lost.
 */
final class FileSync {
    private static final Method WRITE_HEADER = requireNonNull(
            ReflectionUtils.findMethod(RandomAccessStore.class, "writeStoreHeader"),
            "This H2 writes its header in another way");

    private @Nullable MVStore syncedFile;
    private long syncedVersion;

    FileSync() {
        ReflectionUtils.makeAccessible(WRITE_HEADER);
    }

    /** After a checkpoint. Gives the version that is now on the disk. */
    long of(Connection connection) throws SQLException {
        MVStore file = ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
        file.executeFilestoreOperation(() -> {
            if (!file.equals(syncedFile) || file.getCurrentVersion() != syncedVersion) {
                ReflectionUtils.invokeMethod(WRITE_HEADER, file.getFileStore());
                file.sync();
                syncedFile = file;
                syncedVersion = file.getCurrentVersion();
            }
        });
        return syncedVersion;
    }
}
