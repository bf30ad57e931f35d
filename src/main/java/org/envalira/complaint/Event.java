package org.envalira.complaint;

import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.util.UUID;
import org.envalira.directory.Actor;
import org.envalira.language.Coded;
import org.envalira.vault.Digests;
import org.jspecify.annotations.Nullable;

/**
 * A line of the history, as stored.
 *
 * @param operator the named operator that it is by or about
 * @param entryId of its text
 */
@Embeddable
record Event(
        String step,
        String organisation,
        UUID accountId,
        Instant at,
        boolean onBehalf,
        @Nullable String operator,
        @Nullable String field,
        @Nullable String oldValue,
        @Nullable String newValue,
        @Nullable UUID entryId) {
    static Event of(Coded what, Actor actor, Moment now) {
        return new Event(
                what.code(), actor.code(), actor.account(), now.instant(), false, null, null, null, null, null);
    }

    Event onBehalf(boolean ofComplainant) {
        return new Event(
                step, organisation, accountId, at, ofComplainant, operator, field, oldValue, newValue, entryId);
    }

    Event about(@Nullable String namedOperator) {
        return new Event(
                step, organisation, accountId, at, onBehalf, namedOperator, field, oldValue, newValue, entryId);
    }

    Event changing(String changed, @Nullable Object before, Object after) {
        return new Event(
                step,
                organisation,
                accountId,
                at,
                onBehalf,
                operator,
                changed,
                before == null ? null : before.toString(),
                after.toString(),
                entryId);
    }

    Event withText(@Nullable UUID entry) {
        return new Event(step, organisation, accountId, at, onBehalf, operator, field, oldValue, newValue, entry);
    }

    String checksum() {
        return Digests.of(
                step,
                organisation,
                accountId,
                at.toEpochMilli(),
                onBehalf,
                operator,
                field,
                oldValue,
                newValue,
                entryId);
    }
}
