package org.envalira.sitecheck.reading;

import org.envalira.language.Coded;

/** Something that the reader of an assessment should know about its file. */
public enum Remark implements Coded {
    SWAPPED,
    FAR_FROM_BORDER,
    COARSE_POSITIONS,
    STALE_POSITIONS,
    DATES_DAY_FIRST,
    TIMES_UNREADABLE,
    NETWORKS_UNREADABLE,
    NETWORKS_BY_NAME,
    CHANNELS_LEFT_OVER,
    PARTS_NOT_READ,
    RSSI_AS_LEVEL,
    FREQUENCY_UNIT_GUESSED,
    DAY_UNKNOWN,
    TIMES_IN_THE_FUTURE,
    COLUMNS_GUESSED,
    COLUMNS_SUSPECT,
    LEVEL_COPIED,
    NEMO_NR_UNTRIED
}
