package org.envalira.complaint;

import org.envalira.language.Coded;

/** The parts of a queue. */
public enum Tab implements Coded {
    NEEDS_US,
    WAITING,
    OVERDUE,
    ENDED,
    ALL
}
