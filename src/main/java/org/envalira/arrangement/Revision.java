package org.envalira.arrangement;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.Getter;
import org.envalira.agreement.AgreementVersion;
import org.envalira.database.StoredJson;
import org.jspecify.annotations.Nullable;

/** A new version of the agreement that one administration proposes. */
@Entity
@Getter(AccessLevel.PACKAGE)
class Revision {
    /** The id of the demo's proposal. */
    static final UUID EXAMPLE = new UUID(0, 1);

    @Id
    private UUID id;

    private String proposer;
    private String reason;

    /** The name of the version that it changes. */
    private String base;

    private String edition;

    @Enumerated(EnumType.STRING)
    private Standing standing = Standing.PROPOSED;

    private Instant proposedAt;

    @Nullable
    private Instant answeredAt;

    protected Revision() {}

    Revision(UUID id, String proposer, String reason, String base, AgreementVersion edition, Instant now) {
        this.id = id;
        this.proposer = proposer;
        this.reason = reason;
        this.base = base;
        this.edition = StoredJson.write(edition);
        this.proposedAt = now;
    }

    AgreementVersion edition() {
        return StoredJson.read(edition, AgreementVersion.class);
    }

    boolean holdsOthersUp() {
        return standing == Standing.PROPOSED && !id.equals(EXAMPLE);
    }

    void answer(Answer answer, Instant now) {
        standing = answer.leadsTo;
        answeredAt = now;
    }
}
