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
import org.envalira.database.LateTransaction;
import org.envalira.directory.Actor;
import org.envalira.input.Refusal;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Does a request's work once, however often it comes. The answer is written down in the work's own transaction. */
@Component
@RequiredArgsConstructor
public class IdempotentRequests {
    private static final Duration REMEMBERED_FOR = Duration.ofDays(1);

    /**
     * One of an account's requests.
     *
     * @param fingerprint the same for two requests that ask the same
     * @param readsFiles whether its route is marked {@link ReadsFiles}
     */
    public record Keyed(Actor actor, String key, String fingerprint, boolean readsFiles) {
        private String name() {
            return Digests.of(key);
        }

        private String purpose() {
            return SealedColumn.ANSWERED_REQUEST.purpose(actor.account(), name());
        }
    }

    private static final class AlreadyAnswered extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final JdbcClient database;
    private final LateTransaction transaction;
    private final Keys keys;
    private final Clock clock;

    /**
     * A duplicate request that is still running has locked the key's row, so this one waits for it and gets its answer.
     *
     * @param write gives what to remember of a result, if anything
     */
    public <T> T run(Keyed request, Supplier<T> work, Function<T, Optional<String>> write, Function<String, T> replay) {
        if (request.readsFiles() && isAnswered(request)) {
            return replay.apply(answerTo(request));
        }
        try {
            return transaction.around(
                    () -> claim(request),
                    request.readsFiles() ? work : () -> transaction.write(work),
                    done -> remember(request, write.apply(done)));
        } catch (AlreadyAnswered duplicate) {
            return replay.apply(answerTo(request));
        }
    }

    private boolean isAnswered(Keyed request) {
        return database.sql("select count(*) from answered_request where account_id = ? and name = ?")
                        .params(request.actor().account(), request.name())
                        .query(Long.class)
                        .single()
                > 0;
    }

    private void claim(Keyed request) {
        try {
            database.sql("insert into answered_request (account_id, name, fingerprint, at) values (?, ?, ?, ?)")
                    .params(request.actor().account(), request.name(), request.fingerprint(), OffsetDateTime.now(clock))
                    .update();
        } catch (DuplicateKeyException answered) {
            throw new AlreadyAnswered();
        }
    }

    private void remember(Keyed request, Optional<String> answer) {
        answer.ifPresentOrElse(
                text -> database.sql("update answered_request set answer = ? where account_id = ? and name = ?")
                        .params(
                                keys.sealText(text, request.purpose()),
                                request.actor().account(),
                                request.name())
                        .update(),
                () -> database.sql("delete from answered_request where account_id = ? and name = ?")
                        .params(request.actor().account(), request.name())
                        .update());
    }

    private String answerTo(Keyed request) {
        return database.sql("select answer from answered_request where account_id = ? and name = ? and fingerprint = ?")
                .params(request.actor().account(), request.name(), request.fingerprint())
                .query((row, number) -> keys.unsealText(row.getBytes(1), request.purpose()))
                .optional()
                .orElseThrow(() -> Refusal.invalid("Idempotency-Key", "request.key-reused"));
    }

    @Scheduled(fixedDelayString = "1h")
    void forgetOld() {
        database.sql("delete from answered_request where at < ?")
                .param(OffsetDateTime.now(clock).minus(REMEMBERED_FOR))
                .update();
    }
}
