package org.envalira.complaint.step;

import org.envalira.language.Coded;

/** What a named operator has found. */
public enum ReplyFinding implements Coded {
    CORRECTED,
    PLANNED,
    NOT_OURS,
    COORDINATED,
    DISPUTED;

    @Override
    public String key() {
        return "finding." + code();
    }
}
