package org.envalira.complaint.view;

import org.envalira.directory.Organisation;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Something that the reader's organisation has to do.
 *
 * @param count of requests for consent, or of entries to pass; else 1
 * @param organisation to write to
 */
public record Task(TaskKind kind, int count, @Nullable Organisation organisation) {
    public Task(TaskKind kind, int count) {
        this(kind, count, null);
    }

    /** In the order in which they are shown. */
    public enum TaskKind implements Coded {
        CONSENT,
        STEP,
        PLAN,
        PASS,
        WRITE
    }
}
