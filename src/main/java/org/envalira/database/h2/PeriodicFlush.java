package org.envalira.database.h2;

import lombok.RequiredArgsConstructor;
import org.envalira.database.Store;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Forces to the disk what is written outside a transaction, and what a command writes beside the server. */
@Component
@RequiredArgsConstructor
class PeriodicFlush {

    private final Store store;

    @Scheduled(fixedDelayString = "1s")
    void flush() {
        store.makeDurable();
    }
}
