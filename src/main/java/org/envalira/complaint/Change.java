package org.envalira.complaint;

import java.util.List;
import java.util.UUID;
import org.envalira.complaint.view.ComplaintDetails;
import org.jspecify.annotations.Nullable;

/** What a verb of {@link Complaint} did, as a plain value. {@link ComplaintRecorder} follows up on each. */
sealed interface Change {
    /** The complaint has just been stored. */
    record Opened() implements Change {}

    /** A step, or an acknowledged escalation: the other parties are told. */
    record StepTaken(HistoryLine line) implements Change {}

    /** The complaint was put where it stood in an old register: nobody is told. */
    record Imported(HistoryLine line) implements Change {}

    /** An older complaint was merged into this one. */
    record DeadlineMoved(HistoryLine line) implements Change {}

    /** Its days were counted anew from its letters' dates. */
    record Recounted(List<HistoryLine> lines, boolean deadlineMoved) implements Change {}

    /** The details changed, with a line of history for each field. */
    record Amended(ComplaintDetails before, List<HistoryLine> lines) implements Change {}

    /** One party gave it to a handler, or to nobody. */
    record Assigned(@Nullable UUID before, @Nullable UUID assignee) implements Change {}
}
