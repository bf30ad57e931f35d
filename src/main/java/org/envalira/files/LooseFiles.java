package org.envalira.files;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.envalira.database.Store;
import org.envalira.database.chunks.ChunkStore;
import org.envalira.runtime.Jobs;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** The files that no row names: those that are still being written, and those that are to be deleted. */
@Component
@DependsOnDatabaseInitialization
class LooseFiles implements SmartInitializingSingleton {
    /** No upload takes this long, so a file that is still unnamed by then was left by a crash. */
    private static final Duration LONGEST_UPLOAD = Duration.ofDays(1);

    private final JdbcClient database;
    private final TransactionTemplate apart;
    private final ChunkStore chunks;
    private final Store store;
    private final Clock clock;

    LooseFiles(
            JdbcClient database, PlatformTransactionManager transactions, ChunkStore chunks, Store store, Clock clock) {
        this.database = database;
        this.apart = new TransactionTemplate(transactions);
        this.apart.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        this.chunks = chunks;
        this.store = store;
        this.clock = clock;
    }

    /** Before the files are written. */
    void expect(Collection<UUID> files) {
        OffsetDateTime until = OffsetDateTime.now(clock).plus(LONGEST_UPLOAD);
        apart.executeWithoutResult(transaction ->
                files.forEach(file -> database.sql("insert into file_to_erase (file_id, not_before) values (?, ?)")
                        .params(file, until)
                        .update()));
    }

    /** In the transaction that names the file. */
    void keep(UUID file) {
        if (database.sql("delete from file_to_erase where file_id = ? and not_before is not null")
                        .param(file)
                        .update()
                == 0) {
            throw new IllegalStateException("A file was swept before it was named");
        }
    }

    /** The files go at the next sweep, unless a row names them after all. */
    void giveUp(Collection<UUID> files) {
        apart.executeWithoutResult(transaction ->
                files.forEach(file -> database.sql("update file_to_erase set not_before = null where file_id = ?")
                        .param(file)
                        .update()));
    }

    void erase(UUID file) {
        database.sql("insert into file_to_erase (file_id) values (?)")
                .param(file)
                .update();
    }

    /** Where only this process writes, whatever was being written before it started is left from a crash. */
    @Override
    public void afterSingletonsInstantiated() {
        if (store.hasOneWriter()) {
            database.sql("update file_to_erase set not_before = null where not_before is not null")
                    .update();
        }
    }

    void sweep() {
        database.sql("update file_to_erase set not_before = null where not_before < ?")
                .param(OffsetDateTime.now(clock))
                .update();
        List<UUID> due = database.sql("select file_id from file_to_erase where not_before is null")
                .query((row, index) -> row.getObject(1, UUID.class))
                .list();
        if (!due.isEmpty()) {
            // Else a power cut could bring back the entry of a file that is gone.
            store.makeDurable();
            store.deletingFiles(() -> Jobs.forEach(due, "A file could not be deleted", file -> {
                chunks.delete(file);
                database.sql("delete from file_to_erase where file_id = ?")
                        .param(file)
                        .update();
            }));
        }
    }
}
