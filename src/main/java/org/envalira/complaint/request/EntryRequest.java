package org.envalira.complaint.request;

/** A request that adds an entry. */
public interface EntryRequest {
    EntryOptions options();
}
