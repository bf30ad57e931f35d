package org.envalira.account.signin;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Digests;
import org.envalira.input.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Slows down guessing. It counts by the address that was typed, whether or not an account has it, so it tells nothing
 * about which accounts exist. The counts are in the database, so they hold across instances.
 */
@Component
@RequiredArgsConstructor
public class Throttle {
    private static final int ATTEMPTS = 5;
    private static final Duration WINDOW = Duration.ofMinutes(15);

    private final JdbcClient database;
    private final Clock clock;

    /** Counts before the attempt is judged, so that many at once are all counted. */
    public void attempt(String what) {
        OffsetDateTime now = OffsetDateTime.now(clock);
        UUID id = UUID.randomUUID();
        database.sql("delete from attempt where at < ?")
                .param(now.minus(WINDOW))
                .update();
        database.sql("insert into attempt (id, name, at) values (?, ?, ?)")
                .params(id, Digests.of(what), now)
                .update();
        if (database.sql("select count(*) from attempt where name = ?")
                        .param(Digests.of(what))
                        .query(Integer.class)
                        .single()
                > ATTEMPTS) {
            database.sql("delete from attempt where id = ?").param(id).update();
            throw Refusal.conflict("sign-in.throttled", WINDOW.toMinutes());
        }
    }

    public void forgive(String what) {
        database.sql("delete from attempt where name = ?")
                .param(Digests.of(what))
                .update();
    }
}
