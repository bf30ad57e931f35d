package org.envalira.table;

import org.envalira.language.Coded;

/**
 * A column that no known name explains, and that was read all the same.
 *
 * @param position from 0
 * @param column its name, or its place as "#7"
 */
public record Guess(String field, int position, String column, Clue clue) {
    /** Why it was taken for that. */
    public enum Clue implements Coded {
        PREFIX,
        PART_OF_NAME,
        AT_THE_BORDER,
        CLOSE_TOGETHER,
        RISING_TIMES,
        FULL_DATE,
        LEVELS,
        CHANNELS,
        MEGAHERTZ,
        CODES,
        WORDS,
        SECTORS,
        ADDRESSES,
        DAYS
    }
}
