package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.envalira.agreement.Procedure;
import org.envalira.agreement.Versions;
import org.envalira.directory.Actor;
import org.springframework.stereotype.Component;

/** Now, with the day that it is under the agreement and the agreement's rules for counting days. */
record Moment(Instant instant, LocalDate today, Procedure procedure) {
    /** The day from which an actor's deed counts: that of the letter being recorded, else today. */
    LocalDate dayFor(Actor actor) {
        return requireNonNullElse(actor.letterOn(), today);
    }

    /** Gives the current moment, from the clock and the version of the agreement that is in force. */
    @Component
    static final class Source {
        private final Clock clock;
        private final Versions versions;

        Source(Clock clock, Versions versions) {
            this.clock = clock;
            this.versions = versions;
        }

        Moment now() {
            Instant instant = clock.instant();
            return new Moment(instant, LocalDate.ofInstant(instant, versions.zone()), versions.procedure());
        }
    }
}
