package org.envalira.complaint.view;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.UUID;
import org.envalira.directory.Organisation;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/**
 * A line of the history.
 *
 * @param step a step's code, or one of {@link Aside}
 * @param person who did it, if they are of the reader's organisation
 * @param field of the summary that was changed, with its value {@code before} if the reader was a party then
 * @param text the id of its text, which the reader may be unable to read: so it is never written out
 */
public record EventView(
        String step,
        Organisation organisation,
        Instant at,
        @Nullable Organisation onBehalfOf,
        @Nullable Organisation operator,
        @Nullable String person,
        @Nullable String field,
        @Nullable String before,
        @Nullable String after,
        @JsonIgnore @Nullable UUID text) {
    /** What the history records besides steps. */
    public enum Aside implements Coded {
        AMEND,
        MOVE_DEADLINE,
        ACKNOWLEDGE_ESCALATION
    }
}
