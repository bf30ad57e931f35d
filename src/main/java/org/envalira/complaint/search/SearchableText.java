package org.envalira.complaint.search;

import java.util.Collection;
import java.util.Set;

/**
 * What the index holds of a summary or an entry.
 *
 * @param entrySerial 0 for a summary
 */
public record SearchableText(long complaintId, long entrySerial, Collection<String> readers, String text) {
    /** Every party reads a summary, so one copy of its words serves all. */
    public static SearchableText ofSummary(long complaintId, String text) {
        return new SearchableText(complaintId, 0, Set.of(""), text);
    }

    public SearchableText readBy(Collection<String> others) {
        return new SearchableText(complaintId, entrySerial, others, text);
    }

    public SearchableText in(long otherComplaint) {
        return new SearchableText(otherComplaint, entrySerial, readers, text);
    }
}
