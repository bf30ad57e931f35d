package org.envalira.account;

import org.envalira.language.Coded;

/** Only an active account can sign in or be written to. */
public enum AccountState implements Coded {
    INVITED,
    ACTIVE,
    DEACTIVATED,
    ERASED
}
