package org.envalira.sitecheck.station;

import org.envalira.language.Coded;

/** Why a row of a list gave no station, or less than it holds. */
public enum Omission implements Coded {
    FAR_FROM_BORDER,
    NOT_MOBILE,
    PLANNED,
    OTHER_OPERATOR,
    NO_SUPPORT,
    NO_ANTENNA,
    REPEATED,
    BAND_UNKNOWN,
    ODD_VALUE,
    NOT_YOURS
}
