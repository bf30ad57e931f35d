package org.envalira.http.idempotency;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Digests;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.directory.Actor;
import org.envalira.input.Refusal;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Does a request's work once, however often it comes. The answer is written down in the work's own transaction. */
@Component
@RequiredArgsConstructor
public class IdempotentRequests {
    private static final Duration REMEMBERED_FOR = Duration.ofDays(1);

    private final JdbcClient database;
    private final TransactionTemplate transactions;
    private final Keys keys;
    private final Clock clock;

    /**
     * A duplicate request that is still running has locked the key's row, so this one waits for it and gets its answer.
     *
     * @param write gives what to remember of a result, if anything
     */
    public <T> T run(
            Actor actor,
            String key,
            String fingerprint,
            Supplier<T> work,
            Function<T, Optional<String>> write,
            Function<String, T> replay) {
        String name = Digests.of(key);
        String purpose = SealedColumn.ANSWERED_REQUEST.purpose(actor.account(), name);
        Optional<T> result = transactions.execute(transaction -> {
            try {
                database.sql("insert into answered_request (account_id, name, fingerprint, at) values (?, ?, ?, ?)")
                        .params(actor.account(), name, fingerprint, OffsetDateTime.now(clock))
                        .update();
            } catch (DuplicateKeyException answered) {
                transaction.setRollbackOnly();
                return Optional.empty();
            }
            T done = work.get();
            write.apply(done)
                    .ifPresentOrElse(
                            answer -> database.sql(
                                            "update answered_request set answer = ? where account_id = ? and name = ?")
                                    .params(keys.sealText(answer, purpose), actor.account(), name)
                                    .update(),
                            () -> database.sql("delete from answered_request where account_id = ? and name = ?")
                                    .params(actor.account(), name)
                                    .update());
            return Optional.of(done);
        });
        return result.orElseGet(() -> replay.apply(database.sql(
                        "select answer from answered_request where account_id = ? and name = ? and fingerprint = ?")
                .params(actor.account(), name, fingerprint)
                .query((row, number) -> keys.unsealText(row.getBytes(1), purpose))
                .optional()
                .orElseThrow(() -> Refusal.invalid("Idempotency-Key", "request.key-reused"))));
    }

    @Scheduled(fixedDelayString = "1h")
    void forgetOld() {
        database.sql("delete from answered_request where at < ?")
                .param(OffsetDateTime.now(clock).minus(REMEMBERED_FOR))
                .update();
    }
}
