package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.Getter;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.complaint.step.Side;
import org.jspecify.annotations.Nullable;

/** One organisation's part in a complaint. */
@Embeddable
@Getter(AccessLevel.PACKAGE)
class Party {
    @Enumerated(EnumType.STRING)
    private Side side;

    /** How long the history was when it joined. */
    private int joinedAfter;

    /** Null unless the complaint waits on it. */
    @Nullable
    private LocalDate awaitedSince;

    @Nullable
    private LocalDate answerBy;

    /** The days that it was waited on, not counting the current wait. */
    private int daysAwaited;

    private boolean replied;

    @Nullable
    private UUID assignee;

    private int acknowledgedLevel;

    @Nullable
    private String ownReference;

    /** Of a named operator's reply, with the day on which it plans a correction. */
    @Enumerated(EnumType.STRING)
    @Nullable
    private ReplyFinding finding;

    @Nullable
    private LocalDate expectedOn;

    /** When it last reminded anybody. */
    @Nullable
    private LocalDate remindedOn;

    @Embedded
    private Chores chores = Chores.NONE;

    @Embedded
    private LetterNews news = LetterNews.NONE;

    protected Party() {}

    void note(LetterNews now) {
        news = now;
    }

    void refer(@Nullable String reference) {
        ownReference = reference;
    }

    void remind(LocalDate day) {
        remindedOn = day;
    }

    void note(Chores now) {
        chores = now;
    }

    Party(Side side, int joinedAfter) {
        this.side = side;
        this.joinedAfter = joinedAfter;
    }

    void assign(@Nullable UUID handler) {
        assignee = handler;
    }

    void acknowledge(int level) {
        acknowledgedLevel = level;
    }

    /** Asked again, a named operator starts a new wait. */
    void ask(@Nullable LocalDate by, LocalDate today) {
        replied = false;
        finding = null;
        expectedOn = null;
        await(false, today);
        answerBy = by;
    }

    void reply(LocalDate day, @Nullable ReplyFinding found, @Nullable LocalDate planned) {
        finding = found;
        expectedOn = planned;
        replied = true;
        await(false, day);
    }

    /** Its letter shows that it had the complaint by then, though the step before was recorded later. */
    void waitedOnBy(LocalDate day) {
        if (awaitedSince != null && day.isBefore(awaitedSince)) {
            awaitedSince = day;
        }
    }

    void takeDaysOf(Party recounted) {
        awaitedSince = recounted.awaitedSince;
        daysAwaited = recounted.daysAwaited;
    }

    /** Of a party in the paired installation, as that tells it. */
    void takeTurn(boolean hasReplied, @Nullable LocalDate by) {
        replied = hasReplied;
        answerBy = by;
    }

    /** The two sides can differ on whether it is awaited, while a letter is in the post. */
    void takeDays(@Nullable LocalDate since, int days) {
        if ((since == null) == (awaitedSince == null)) {
            awaitedSince = since;
            daysAwaited = days;
        }
    }

    boolean hasDaysOf(Party other) {
        return Objects.equals(awaitedSince, other.awaitedSince) && daysAwaited == other.daysAwaited;
    }

    /** A wait that goes on through a step keeps the day it began. */
    void await(boolean awaited, LocalDate today) {
        daysAwaited = awaited ? daysAwaited : daysAwaitedBy(today);
        awaitedSince = awaited ? requireNonNullElse(awaitedSince, today) : null;
    }

    /** A letter can be older than the wait that it ends, which is then no wait. */
    int daysAwaitedBy(LocalDate today) {
        return daysAwaited
                + (awaitedSince == null ? 0 : (int) Math.max(0, ChronoUnit.DAYS.between(awaitedSince, today)));
    }
}
