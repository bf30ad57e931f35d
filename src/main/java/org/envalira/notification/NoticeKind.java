package org.envalira.notification;

import org.envalira.language.Coded;

/** Why a notice was sent. */
public enum NoticeKind implements Coded {
    STEP,
    ENTRY,
    CONSENT,
    DEADLINE,
    REMINDER,
    ESCALATION,
    CONTACTS,
    ACCOUNTS,
    ERASURE,
    AGREEMENT,
    LETTER,
    INSTALLATION,
    ASSIGNED,
    COORDINATION
}
