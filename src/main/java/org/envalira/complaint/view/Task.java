package org.envalira.complaint.view;

import org.envalira.language.Coded;

/**
 * Something that the reader's organisation has to do.
 *
 * @param count of requests for consent, or of entries to pass; else 1
 */
public record Task(TaskKind kind, int count) {
    /** In the order in which they are shown. */
    public enum TaskKind implements Coded {
        CONSENT,
        STEP,
        PLAN,
        PASS
    }
}
