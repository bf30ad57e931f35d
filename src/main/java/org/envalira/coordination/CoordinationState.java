package org.envalira.coordination;

import org.envalira.language.Coded;

/** How far a request has come. */
public enum CoordinationState implements Coded {
    REQUESTED,
    FORWARDED,
    AGREED,
    REFUSED,
    WITHDRAWN
}
