package org.envalira.sitecheck.format;

import org.envalira.language.Coded;

/** What a column can hold. */
public enum Meaning implements Coded {
    LATITUDE,
    LONGITUDE,
    LEVEL,
    FIELD,
    TECHNOLOGY,
    CHANNEL,
    FREQUENCY,
    CODE,
    NETWORK,
    MCC,
    MNC,
    BANDWIDTH,
    TIME,
    DATE,
    ACCURACY,
    FIX,
    /** All that is received in a channel: for GSM that is the level, for the others it is not. */
    RSSI
}
