package org.envalira.database.backup;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.database.Installation;
import org.envalira.database.Store;
import org.envalira.database.chunks.ChunkStore;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Replaces the keys. Wherever it is cut short, the data opens with the key file as it then is. */
@Component
@RequiredArgsConstructor
public class KeyRotation {

    private final Keys keys;
    private final Store store;
    private final ChunkStore chunks;
    private final Installation installation;
    private final JdbcClient database;
    private final Clock clock;

    /** Gives the place of the old key file. */
    public Path ofContents(Runnable signLogAnew) {
        Path aside = keys.addNewKeys(
                DateTimeFormatter.ofPattern("'.until-'yyyyMMdd-HHmmss").format(LocalDateTime.now(clock)));
        chunks.sealAnew(keys);
        for (SealedColumn column : EnumSet.complementOf(EnumSet.of(SealedColumn.FILE_CHUNK))) {
            column.sealAnew(database, keys);
        }
        database.sql("delete from spring_session").update();
        signLogAnew.run();
        installation.signAnew();
        store.makeDurable();
        keys.dropOldKeys();
        return aside;
    }

    /** For when the application has stopped. */
    public void ofDatabaseFile() {
        store.changeKey(keys);
    }
}
