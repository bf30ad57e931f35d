package org.envalira.mail;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import org.envalira.language.Coded;

/** When somebody wants their mail. */
public enum MailRhythm implements Coded {
    AT_ONCE,
    /** What needs them comes at once, and the rest in a digest. */
    DAILY,
    WEEKLY;

    private static final LocalTime DIGEST_AT = LocalTime.of(7, 0);

    /** The next morning; for a weekly digest, the next Monday's. */
    public Instant nextDigest(ZonedDateTime now) {
        LocalDate day = now.toLocalTime().isBefore(DIGEST_AT)
                ? now.toLocalDate()
                : now.toLocalDate().plusDays(1);
        return (this == WEEKLY ? day.with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY)) : day)
                .atTime(DIGEST_AT)
                .atZone(now.getZone())
                .toInstant();
    }
}
