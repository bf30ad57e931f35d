package org.envalira.complaint.search;

import java.util.Optional;

/** Where the indexing job gets its entries, inside its own transactions. Both answers are empty for one that has been erased. */
public interface IndexSource {
    /** An entry, with the summary of its complaint. */
    record Found(SearchableText summary, SearchableText text, SearchableFiles files) {}

    Optional<Found> find(long entrySerial);

    /** With its complaint locked, so that its readers stay as they are. */
    Optional<Found> locked(long entrySerial);
}
