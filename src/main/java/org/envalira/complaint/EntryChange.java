package org.envalira.complaint;

import java.util.List;
import org.envalira.complaint.view.Consent;

/** What a verb of {@link Entry} did, as a plain value. {@link ComplaintRecorder} follows up on each. */
sealed interface EntryChange {
    /** The entry has just been stored. */
    record Added() implements EntryChange {}

    /** Nothing changed, such as when an entry is passed to one who reads it already. */
    record None() implements EntryChange {}

    /** It has a new reader. One that gets it with a step is told by the step's own notice. */
    record Passed(String reader, boolean withStep) implements EntryChange {}

    /** The owner took it back. With no readers lost, only a consent was. */
    record Recalled(String from, List<String> lost) implements EntryChange {}

    /** A named operator left the complaint, and with it any consent for it. */
    record Released(List<String> lost) implements EntryChange {}

    /** A consent was asked for, given or declined. */
    record ConsentChanged(String operator, Consent consent, boolean answersRequest) implements EntryChange {}

    /** A merge moved it from the complaint with this id. */
    record Moved(long from) implements EntryChange {}

    default boolean maySettleRequests() {
        return !(this instanceof Added || this instanceof None);
    }
}
