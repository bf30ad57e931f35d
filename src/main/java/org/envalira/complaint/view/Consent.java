package org.envalira.complaint.view;

import org.envalira.language.Coded;

/** An owner's word on whether an entry may reach an operator. */
public enum Consent implements Coded {
    REQUESTED,
    GRANTED,
    /** Given by letter, and recorded by the complainant's administration. */
    RECORDED,
    DECLINED;

    public boolean allows() {
        return this == GRANTED || this == RECORDED;
    }
}
