package org.envalira.directory.contact;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The contact lists between two paired installations. This is a stored format.
 *
 * @param latest the last that the sender has sent
 * @param acknowledged the id of the last that it has acknowledged
 */
public record CarriedLists(
        @Nullable Latest latest,
        @Nullable UUID acknowledged,
        @Nullable Instant acknowledgedAt) {
    public record Latest(UUID id, Instant sentAt, List<Listed> contacts) {}

    public record Listed(UUID id, String organisation, ContactDetails details) {}
}
