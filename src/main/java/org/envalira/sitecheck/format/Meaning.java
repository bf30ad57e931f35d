package org.envalira.sitecheck.format;

import org.envalira.language.Coded;

/** What a column can hold. */
public enum Meaning implements Coded {
    LATITUDE,
    LONGITUDE,
    /** Both coordinates in one cell. */
    POSITION,
    X,
    Y,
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
    /** Whether the row is of the serving cell. */
    SERVING,
    /** Usually a number within the network, but some tools write the global identity under this name. */
    CELL_ID,
    /** An eNB, which makes an identity with a cell's number within it. */
    NODE,
    /** All that is received in a channel: for GSM that is the level, for the others it is not. */
    RSSI;

    boolean isLevel() {
        return this == LEVEL || this == FIELD || this == RSSI;
    }
}
