package org.envalira.account;

import org.envalira.language.Coded;

/** What a secret opens. A secret of one kind is worth nothing as another. */
public enum CredentialKind implements Coded {
    SIGN_IN,
    TOKEN,
    FEED,
    INVITATION,
    RESET,
    SETUP
}
