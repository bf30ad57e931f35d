package org.envalira.audit;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.envalira.vault.Digests;

/** A deed at its place in a chain. */
public record LogRecord(String chain, int position, Instant at, Author author, Deed deed) {
    /** What is signed: every value, and the signature before it. */
    String signedText(String previousSignature) {
        return Digests.of(
                previousSignature,
                chain,
                position,
                at.toEpochMilli(),
                author.account(),
                author.organisation(),
                deed.action().name(),
                deed.subject(),
                deed.detail(),
                deed.checksum());
    }

    static LogRecord read(java.sql.ResultSet row) throws java.sql.SQLException {
        return new LogRecord(
                row.getString("chain"),
                row.getInt("position"),
                row.getObject("at", OffsetDateTime.class).toInstant(),
                new Author(row.getObject("account_id", UUID.class), row.getString("organisation")),
                new Deed(
                        Action.valueOf(row.getString("action")),
                        row.getString("subject"),
                        row.getString("detail"),
                        row.getString("checksum")));
    }
}
