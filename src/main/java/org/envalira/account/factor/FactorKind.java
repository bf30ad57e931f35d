package org.envalira.account.factor;

import org.envalira.language.Coded;

/** What proves a second time who someone is. */
public enum FactorKind implements Coded {
    APP,
    PASSKEY
}
