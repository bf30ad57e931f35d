package org.envalira.audit;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.envalira.crypto.Digests;
import org.jspecify.annotations.Nullable;

/** One record of the log, with its position in its hash chain. */
public record LogRecord(String chain, int position, Instant at, Author author, AuditFact fact) {
    /** The complaint that it is about, if any. */
    public @Nullable String reference() {
        return chain.matches("[A-Z]+-[\\d-]+") ? chain : null;
    }

    /** What is signed: every value, and the signature before it. */
    String signedText(String previousSignature) {
        return Digests.of(
                previousSignature,
                chain,
                position,
                at.toEpochMilli(),
                author.account(),
                author.organisation(),
                author.recordedBy(),
                fact.action().name(),
                fact.subject(),
                fact.detail(),
                fact.checksum());
    }

    static LogRecord read(ResultSet row) throws SQLException {
        return new LogRecord(
                row.getString("chain"),
                row.getInt("position"),
                row.getObject("at", OffsetDateTime.class).toInstant(),
                new Author(
                        row.getObject("account_id", UUID.class),
                        row.getString("organisation"),
                        row.getString("recorded_by")),
                new AuditFact(
                        Action.valueOf(row.getString("action")),
                        row.getString("subject"),
                        row.getString("detail"),
                        row.getString("checksum")));
    }
}
