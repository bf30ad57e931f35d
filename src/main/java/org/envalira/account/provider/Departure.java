package org.envalira.account.provider;

import java.io.Serializable;
import org.envalira.crypto.Digests;

/** What a browser's session keeps while it is away at the provider. Each secret is 256 random bits. */
public record Departure(String organisation, String state, String nonce, String verifier) implements Serializable {
    static Departure to(String organisation) {
        return new Departure(organisation, Digests.newSecret(), Digests.newSecret(), Digests.newSecret());
    }
}
