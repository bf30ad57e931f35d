package org.envalira.database;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.envalira.parsing.Texts;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** How the nightly backup and the mail last fared, whichever instance ran them. */
@Component
@RequiredArgsConstructor
public class JobOutcomes {
    private static final int LONGEST_DETAIL = 300;

    /** A job that fails on and off is reported at most this often. */
    private static final Duration REPORTED_EVERY = Duration.ofDays(1);

    /** Its code begins the names of its columns. */
    public enum Job implements Coded {
        BACKUP,
        MAIL
    }

    /**
     * The latest failure of a job that has not succeeded since.
     *
     * @param detail in the words of the system or the mail server
     */
    public record Failure(Instant at, Phrase cause, String detail) {}

    /** An event: a job that was working has failed. */
    public record BeganFailing(Job job, Coded cause) {}

    private final JdbcClient database;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    @Transactional
    public void failed(Job job, Coded cause, String detail) {
        OffsetDateTime now = OffsetDateTime.now(clock);
        boolean news = database.sql(
                                about(
                                        job,
                                        "update installation set job_failed_at = ? where job_fault is null and (job_failed_at is null or job_failed_at < ?)"))
                        .params(now, now.minus(REPORTED_EVERY))
                        .update()
                == 1;
        database.sql(about(job, "update installation set job_failed_at = ?, job_fault = ?, job_detail = ?"))
                .params(now, cause.key(), Texts.start(detail, LONGEST_DETAIL))
                .update();
        if (news) {
            events.publishEvent(new BeganFailing(job, cause));
        }
    }

    public Optional<Failure> failureOf(Job job) {
        return database.sql(about(
                        job,
                        "select job_failed_at, job_fault, job_detail from installation where job_fault is not null"))
                .query((row, number) -> new Failure(
                        row.getObject(1, OffsetDateTime.class).toInstant(),
                        Phrase.of(row.getString(2)),
                        row.getString(3)))
                .optional();
    }

    public void nightlyBackupMade() {
        database.sql("update installation set backup_fault = null").update();
    }

    public void mailSent() {
        database.sql("update installation set mail_fault = null, mail_sent_at = ?")
                .param(OffsetDateTime.now(clock))
                .update();
    }

    public Optional<Instant> lastMailSent() {
        return database.sql("select mail_sent_at from installation where mail_sent_at is not null")
                .query(OffsetDateTime.class)
                .optional()
                .map(OffsetDateTime::toInstant);
    }

    private static String about(Job job, String sql) {
        return sql.replace("job_", job.code() + "_");
    }
}
