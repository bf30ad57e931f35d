package org.envalira.arrangement;

import org.envalira.language.Coded;

/** How far a proposal has come. */
public enum Standing implements Coded {
    PROPOSED,
    ACCEPTED,
    DECLINED,
    /** Taken back by its proposer, or ended by either side after it was accepted. */
    ENDED
}
