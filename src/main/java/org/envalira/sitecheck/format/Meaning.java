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
    /** A cell's global identity (CGI, ECGI, NCGI), which starts with its network. */
    CGI,
    BANDWIDTH,
    TIME,
    DATE,
    ACCURACY,
    FIX,
    FIX_AGE,
    FIX_TIME,
    SATELLITES,
    SPEED,
    /** Usually a number within the network, but some tools write the global identity under this name. */
    CELL_ID,
    /** All that is received in a channel: for GSM that is the level, for the others it is not. */
    RSSI
}
