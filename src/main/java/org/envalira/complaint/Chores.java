package org.envalira.complaint;

import jakarta.persistence.Embeddable;

/**
 * What the entries of a complaint ask of one party.
 *
 * @param consentPending for a named operator, whether a request for it is open
 */
@Embeddable
record Chores(int consentsAsked, int entriesToPass, boolean consentPending) {
    static final Chores NONE = new Chores(0, 0, false);

    boolean exceed(Chores before) {
        return consentsAsked > before.consentsAsked || entriesToPass > before.entriesToPass;
    }
}
