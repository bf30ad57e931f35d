package org.envalira.account.signin;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.Getter;
import org.envalira.account.Account;
import org.envalira.crypto.Digests;
import org.jspecify.annotations.Nullable;

/** A secret that was given out. Only its hash is kept; the secrets are random, so a plain hash is enough. */
@Entity
@Getter(AccessLevel.PACKAGE)
public class Credential {
    @Id
    private UUID id = UUID.randomUUID();

    /** Null for the set-up link, which comes before any account. */
    @Nullable
    private UUID accountId;

    @Enumerated(EnumType.STRING)
    private CredentialKind kind;

    private String hash;

    @Getter
    private String label;

    private Instant issuedAt;

    @Nullable
    private Instant usedAt;

    protected Credential() {}

    Credential(@Nullable UUID accountId, CredentialKind kind, String secret, String label, Instant issuedAt) {
        this.accountId = accountId;
        this.kind = kind;
        this.hash = Digests.of(secret);
        this.label = label;
        this.issuedAt = issuedAt;
    }

    public boolean isOf(Account account) {
        return account.id().equals(accountId);
    }
}
