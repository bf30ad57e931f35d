package org.envalira.account.factor;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.Getter;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.jspecify.annotations.Nullable;

/** A second factor of an account: the secret of an authenticator app, or the public half of a passkey. */
@Entity
@Getter(AccessLevel.PACKAGE)
class Factor {
    @Id
    private UUID id = UUID.randomUUID();

    private UUID accountId;

    @Enumerated(EnumType.STRING)
    private FactorKind kind;

    private String label;

    /** The hash of a passkey's own id. */
    @Nullable
    private String keyHash;

    private byte[] sealed;

    /** An app's last time step, or a passkey's count of signatures: neither is accepted twice. */
    private long counter;

    private Instant addedAt;

    @Nullable
    private Instant usedAt;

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

    void identifyPasskey(String hash, long signatures) {
        keyHash = hash;
        counter = signatures;
    }

    void use(long signatures, Instant now) {
        counter = signatures;
        usedAt = now;
    }

    /** The code that proved a new app cannot sign in as well. */
    void startAt(long timeStep) {
        counter = timeStep;
    }
}
