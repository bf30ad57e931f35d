package org.envalira.arrangement;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.envalira.agreement.AgreementVersion;
import org.envalira.database.StoredJson;
import org.jspecify.annotations.Nullable;

/** A new version of the agreement that one administration proposes. */
@Entity
class Revision {
    @Id
    UUID id = UUID.randomUUID();

    String proposer;
    String reason;

    /** The name of the version that it changes. */
    String base;

    String edition;

    @Enumerated(EnumType.STRING)
    Standing standing = Standing.PROPOSED;

    Instant proposedAt;

    @Nullable
    Instant answeredAt;

    protected Revision() {}

    Revision(String proposer, String reason, String base, AgreementVersion edition, Instant now) {
        this.proposer = proposer;
        this.reason = reason;
        this.base = base;
        this.edition = StoredJson.write(edition);
        this.proposedAt = now;
    }

    AgreementVersion edition() {
        return StoredJson.read(edition, AgreementVersion.class);
    }
}
