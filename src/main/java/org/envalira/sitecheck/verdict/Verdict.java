package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;

import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/** What a site check says of a cell. */
public enum Verdict implements Coded {
    EXCEEDS,
    WITHIN,
    INCONCLUSIVE,
    NOT_COVERED;

    static Verdict of(@Nullable Reason reason, @Nullable Double margin) {
        return reason != null ? reason.verdict() : requireNonNull(margin) > 0 ? EXCEEDS : WITHIN;
    }
}
