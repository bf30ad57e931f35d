package org.envalira.complaint.request;

import org.envalira.complaint.view.ComplaintDetails;
import org.jspecify.annotations.Nullable;

/** New details for a complaint. {@code seen} is how many lines of history the sender's page showed. */
public record Amendment(
        ComplaintDetails details,
        @Nullable String border,
        @Nullable String seen) {}
