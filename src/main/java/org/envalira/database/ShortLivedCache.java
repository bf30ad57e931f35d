package org.envalira.database;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Rows that every page needs and that hardly change. They are read at most once a second, so another instance's change shows within that. */
public final class ShortLivedCache<T> {
    private static final long NANOS = Duration.ofSeconds(1).toNanos();

    private record Known<T>(T value, long readAtNanos) {}

    private final Supplier<T> reader;
    private volatile @Nullable Known<T> known;

    public ShortLivedCache(Supplier<T> reader) {
        this.reader = reader;
    }

    public T get() {
        Known<T> last = known;
        if (last == null || System.nanoTime() - last.readAtNanos() > NANOS) {
            last = new Known<>(reader.get(), System.nanoTime());
            known = last;
        }
        return last.value();
    }

    /** Again once the change is committed: another request may have read the old rows meanwhile. */
    public void forget() {
        known = null;
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCompletion(int status) {
                known = null;
            }
        });
    }
}
