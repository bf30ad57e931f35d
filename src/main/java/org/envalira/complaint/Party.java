package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.envalira.complaint.step.Side;
import org.jspecify.annotations.Nullable;

/** One organisation's part in a complaint. */
@Embeddable
class Party {
    @Enumerated(EnumType.STRING)
    Side side;

    /** How long the history was when it joined. */
    int joinedAfter;

    /** Null unless the complaint waits on it. */
    @Nullable
    LocalDate awaitedSince;

    @Nullable
    LocalDate answerBy;

    /** In the waits that have ended. */
    int daysAwaited;

    boolean replied;

    @Nullable
    UUID assignee;

    int acknowledgedLevel;

    protected Party() {}

    Party(Side side, int joinedAfter) {
        this.side = side;
        this.joinedAfter = joinedAfter;
    }

    /** A wait that goes on through a step keeps the day it began. */
    void await(boolean awaited, LocalDate today) {
        daysAwaited = awaited ? daysAwaited : daysAwaitedBy(today);
        awaitedSince = awaited ? requireNonNullElse(awaitedSince, today) : null;
    }

    int daysAwaitedBy(LocalDate today) {
        return daysAwaited + (awaitedSince == null ? 0 : (int) ChronoUnit.DAYS.between(awaitedSince, today));
    }
}
