package org.envalira.complaint.view;

import java.time.Instant;
import org.envalira.audit.Action;
import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;

/**
 * A line of an entry's log, for its owner: who got it, opened it or downloaded it.
 *
 * @param organisation that did it
 * @param about the organisation that it was passed to, recalled from or consented for
 */
public record EntryLogLine(
        Action action,
        @Nullable Organisation organisation,
        @Nullable String about,
        @Nullable String person,
        Instant at) {}
