package org.envalira.sitecheck.reading;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.envalira.language.Coded;

/** Why a row gave no reading. */
public enum SkipCause implements Coded {
    NO_POSITION,
    NO_TECHNOLOGY,
    NO_LEVEL,
    PLACEHOLDER_LEVEL,
    IMPOSSIBLE_BANDWIDTH,
    SPLIT_AT_DECIMAL_COMMAS,
    OTHER_SYSTEM,
    NOT_A_MEASUREMENT,
    ABOVE_HEADER;

    /** The API gives causes as plain words. */
    @JsonValue
    @Override
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    @Override
    public String key() {
        return "skipCause." + code().replace(' ', '-');
    }
}
