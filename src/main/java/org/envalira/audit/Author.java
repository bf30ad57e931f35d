package org.envalira.audit;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who a record is about. The system administrator has no organisation, and the server itself no account either.
 *
 * @param recordedBy the account's own organisation, if it recorded a letter of another
 */
public record Author(
        @Nullable UUID account,
        @Nullable String organisation,
        @Nullable String recordedBy) {
    public static final Author SERVER = new Author(null, null);

    public Author(@Nullable UUID account, @Nullable String organisation) {
        this(account, organisation, null);
    }

    /** What is not about a complaint goes to its author's organisation's chain. */
    String chain() {
        return organisation == null ? "system" : chainOf(organisation);
    }

    public static String chainOf(String organisation) {
        return "organisation " + organisation;
    }
}
