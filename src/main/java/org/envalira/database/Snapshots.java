package org.envalira.database;

import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Reads the whole database, and its files, as they were at one moment, while others go on writing. */
@Component
public class Snapshots {
    private final TransactionTemplate transaction;
    private final Store store;

    Snapshots(PlatformTransactionManager transactions, Store store) {
        this.store = store;
        transaction = new TransactionTemplate(transactions);
        transaction.setReadOnly(true);
        // At repeatable read, H2 fixes each table only when it is first read.
        transaction.setIsolationLevel(TransactionDefinition.ISOLATION_SERIALIZABLE);
    }

    public void read(Runnable reader) {
        store.keepingFiles(() -> transaction.executeWithoutResult(status -> reader.run()));
    }
}
