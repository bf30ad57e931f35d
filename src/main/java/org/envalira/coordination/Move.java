package org.envalira.coordination;

import org.envalira.language.Coded;

/** What can be done with a request. It begins with one of the first two. */
public enum Move implements Coded {
    REQUEST,
    RECORD,
    FORWARD,
    AGREE,
    CONSULT,
    CONSENT,
    OPINION,
    DECLINE,
    REFUSE,
    WITHDRAW;

    /** Whether it is about one consulted operator. */
    public boolean namesOperator() {
        return this == CONSULT || this == CONSENT || this == DECLINE;
    }

    CoordinationState leadsTo(CoordinationState from) {
        return switch (this) {
            case REQUEST -> CoordinationState.REQUESTED;
            case FORWARD -> CoordinationState.FORWARDED;
            case AGREE, RECORD -> CoordinationState.AGREED;
            case REFUSE -> CoordinationState.REFUSED;
            case WITHDRAW -> CoordinationState.WITHDRAWN;
            case CONSULT, CONSENT, DECLINE, OPINION -> from;
        };
    }
}
