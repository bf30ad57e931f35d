package org.envalira.database;

import java.util.function.Consumer;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * One transaction around a request's writes, which begins only when the request is ready to write. So no connection is
 * held while its files wait their turn, are parsed or are stored.
 */
@Component
@RequiredArgsConstructor
public class LateTransaction {
    private static final ThreadLocal<Scope> CURRENT = new ThreadLocal<>();

    private final PlatformTransactionManager manager;

    private static final class Scope {
        private final Runnable first;
        private @Nullable TransactionStatus transaction;

        Scope(Runnable first) {
            this.first = first;
        }
    }

    /**
     * Runs the work, which calls {@link #write} when it is ready.
     *
     * @param first the start of the transaction
     * @param last its end, which is given the work's result
     */
    public <T> T around(Runnable first, Supplier<T> work, Consumer<T> last) {
        Scope scope = new Scope(first);
        CURRENT.set(scope);
        try {
            T result = work.get();
            TransactionStatus transaction = begin(scope);
            last.accept(result);
            manager.commit(transaction);
            return result;
        } finally {
            CURRENT.remove();
            if (scope.transaction != null && !scope.transaction.isCompleted()) {
                manager.rollback(scope.transaction);
            }
        }
    }

    /** Runs the writes in a transaction: that of {@link #around} if this thread is in one, else their own. */
    public <T> T write(Supplier<T> writes) {
        Scope scope = CURRENT.get();
        if (scope != null) {
            begin(scope);
        }
        return new TransactionTemplate(manager).execute(transaction -> writes.get());
    }

    private TransactionStatus begin(Scope scope) {
        TransactionStatus transaction = scope.transaction;
        if (transaction == null) {
            transaction = manager.getTransaction(TransactionDefinition.withDefaults());
            scope.transaction = transaction;
            scope.first.run();
        }
        return transaction;
    }
}
