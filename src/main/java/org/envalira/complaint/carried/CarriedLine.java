package org.envalira.complaint.carried;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A line of the history that the sender's country wrote. It names no person.
 *
 * @param id the same on both sides
 * @param basis for a step by which the neighbour changed the state: the head that its side knew then
 * @param text the id of its text, which may come later or never
 */
public record CarriedLine(
        String id,
        String step,
        String organisation,
        Instant at,
        boolean onBehalf,
        @Nullable String operator,
        @Nullable String recordedBy,
        @Nullable LocalDate letterOn,
        @Nullable String field,
        @Nullable String before,
        @Nullable String after,
        @Nullable UUID text,
        @Nullable String basis) {}
