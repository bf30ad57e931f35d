package org.envalira.sitecheck.verdict;

import org.envalira.language.Coded;

/** What a site check says of a cell. */
public enum Verdict implements Coded {
    EXCEEDS,
    WITHIN,
    INCONCLUSIVE,
    NOT_COVERED
}
