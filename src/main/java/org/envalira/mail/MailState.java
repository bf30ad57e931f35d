package org.envalira.mail;

import org.envalira.language.Coded;

/** Where a mail stands. */
public enum MailState implements Coded {
    WAITING,
    SENT,
    /** The server kept refusing it, or its address. */
    REFUSED,
    /** Written while no mail server was set. It is never sent, so that setting one releases no flood of stale mail. */
    OFF,
    /** One line of a digest that is yet to be written. */
    DIGEST
}
