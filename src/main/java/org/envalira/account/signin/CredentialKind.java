package org.envalira.account.signin;

import org.envalira.language.Coded;

/** What a secret opens. A secret of one kind is worth nothing as another. */
public enum CredentialKind implements Coded {
    SIGN_IN,
    /** The first step of a sign-in has been passed, and a second factor is still to come. */
    HALF_SIGN_IN,
    RECOVERY_CODE,
    TOKEN,
    FEED,
    INVITATION,
    RESET,
    SETUP,
    /** Lets its holder link an identity at the organisation's provider to the account. */
    PROVIDER_LINK,
    /** Proves a new e-mail address, which is its label. */
    EMAIL_CHANGE
}
