package org.envalira.account.factor;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.jspecify.annotations.Nullable;

/** A second factor of an account: the secret of an authenticator app, or the public half of a passkey. */
@Entity
class Factor {
    @Id
    UUID id = UUID.randomUUID();

    UUID accountId;

    @Enumerated(EnumType.STRING)
    FactorKind kind;

    String label;

    /** The hash of a passkey's own id. */
    @Nullable
    String keyHash;

    byte[] sealed;

    /** An app's last time step, or a passkey's count of signatures: neither is accepted twice. */
    long counter;

    Instant addedAt;

    @Nullable
    Instant usedAt;

    protected Factor() {}

    Factor(UUID accountId, FactorKind kind, String label, byte[] secret, Keys keys, Instant now) {
        this.accountId = accountId;
        this.kind = kind;
        this.label = label;
        this.sealed = keys.seal(secret, SealedColumn.FACTOR.purpose(id));
        this.addedAt = now;
    }

    byte[] secret(Keys keys) {
        return keys.unseal(sealed, SealedColumn.FACTOR.purpose(id));
    }
}
