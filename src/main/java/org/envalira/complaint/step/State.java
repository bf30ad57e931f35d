package org.envalira.complaint.step;

import java.util.Arrays;
import org.envalira.language.Coded;

/** Where a complaint stands. */
public enum State implements Coded {
    REPORTED(true),
    INFORMATION_REQUESTED(true),
    FORWARDED(true),
    INVESTIGATING(true),
    DETAILS_REQUESTED(true),
    REMEDY_REPORTED(true),
    CLOSURE_PROPOSED(true),
    RESOLVED(false),
    CLOSED(false),
    REJECTED(false),
    WITHDRAWN(false),
    MERGED(false);

    private final boolean open;

    State(boolean open) {
        this.open = open;
    }

    public boolean isOpen() {
        return open;
    }

    static State[] allOpen() {
        return Arrays.stream(values()).filter(State::isOpen).toArray(State[]::new);
    }
}
