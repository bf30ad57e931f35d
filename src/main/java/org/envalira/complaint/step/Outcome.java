package org.envalira.complaint.step;

import java.util.List;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/** Why a complaint is closed without a remedy. */
public enum Outcome implements Coded {
    NO_HARM_FOUND,
    NOT_PROTECTED,
    COVERED_BY_ARRANGEMENT,
    SOURCE_ELSEWHERE,
    COORDINATED,
    DUPLICATE;

    /** Those that rest on an article are for the agreement's border, which is null here. */
    public static List<Outcome> at(@Nullable String furtherBorder) {
        return furtherBorder == null ? List.of(values()) : List.of(NO_HARM_FOUND, SOURCE_ELSEWHERE, DUPLICATE);
    }
}
