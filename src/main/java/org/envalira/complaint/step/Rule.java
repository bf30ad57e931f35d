package org.envalira.complaint.step;

import com.google.errorprone.annotations.Immutable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of the step table.
 *
 * @param to null where the state stays, or goes back to what it was
 * @param needs the fields that must be given
 * @param readers of its text
 */
@Immutable
@SuppressWarnings("Immutable") // The sets are Set.of.
record Rule(Set<Side> who, Set<State> from, @Nullable State to, Set<String> needs, Set<Side> readers) {
    static Rule by(Side... who) {
        return new Rule(Set.of(who), Set.of(), null, Set.of(), Set.of());
    }

    Rule from(State... states) {
        return new Rule(who, Set.of(states), to, needs, readers);
    }

    Rule to(State state) {
        return new Rule(who, from, state, needs, readers);
    }

    Rule needs(String... fields) {
        return new Rule(who, from, to, Set.of(fields), readers);
    }

    Rule readBy(Side... sides) {
        return new Rule(who, from, to, needs, Set.of(sides));
    }
}
