package org.envalira.complaint.step;

import org.envalira.language.Coded;

/** Why a complaint is closed without a remedy. */
public enum Outcome implements Coded {
    NO_HARM_FOUND,
    NOT_PROTECTED,
    COVERED_BY_ARRANGEMENT,
    SOURCE_ELSEWHERE,
    COORDINATED,
    DUPLICATE
}
