package org.envalira.complaint.view;

import org.envalira.language.Coded;

/** What the complainant suffers. */
public enum Harm implements Coded {
    INTERFERENCE,
    DEGRADED_SERVICE,
    UNWANTED_ROAMING,
    BLOCKED_SPECTRUM
}
