package org.envalira.audit;

import org.jspecify.annotations.Nullable;

/**
 * Something done. It holds names and checksums only, never a text.
 *
 * @param subject the id of what it was done to
 * @param detail such as the step taken, or the organisation that an entry was passed to
 * @param checksum of the content that the record vouches for
 */
public record AuditFact(
        Action action,
        String subject,
        @Nullable String detail,
        @Nullable String checksum) {
    public static AuditFact of(Action action, Object subject) {
        return new AuditFact(action, subject.toString(), null, null);
    }

    public static AuditFact of(Action action, Object subject, @Nullable String detail) {
        return new AuditFact(action, subject.toString(), detail, null);
    }
}
