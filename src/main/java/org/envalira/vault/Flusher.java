package org.envalira.vault;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Forces to the disk what the embedded database writes between commits, before it reuses the space of what that replaces. */
@Component
class Flusher {

    private final Store store;
    private final JdbcClient database;

    Flusher(Store store, JdbcClient database) {
        this.store = store;
        this.database = database;
    }

    @Scheduled(fixedDelayString = "1s")
    void flush() {
        store.makeDurable(database);
    }
}
