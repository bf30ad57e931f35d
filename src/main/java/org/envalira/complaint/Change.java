package org.envalira.complaint;

import java.util.List;
import java.util.UUID;
import org.envalira.complaint.view.ComplaintDetails;
import org.jspecify.annotations.Nullable;

/** What a verb of {@link Complaint} did, as a plain value. {@link ComplaintRecorder} follows up on each. */
sealed interface Change {
    /** It has a method for each kind, so a new kind does not compile until it is followed. */
    interface Follower {
        void opened(Opened change);

        void stepTaken(StepTaken change);

        void noted(Noted change);

        void deadlineMoved(DeadlineMoved change);

        void recounted(Recounted change);

        void amended(Amended change);

        void assigned(Assigned change);

        void referred(Referred change);
    }

    void tell(Follower follower);

    /** The complaint has just been stored. */
    record Opened() implements Change {
        @Override
        public void tell(Follower follower) {
            follower.opened(this);
        }
    }

    /** A step, or an acknowledged escalation: the other parties are told. */
    record StepTaken(HistoryLine line) implements Change {
        @Override
        public void tell(Follower follower) {
            follower.stepTaken(this);
        }
    }

    /** A line that nobody is told of: an import from an old register, or a letter that was sent. */
    record Noted(HistoryLine line) implements Change {
        @Override
        public void tell(Follower follower) {
            follower.noted(this);
        }
    }

    /** An older complaint was merged into this one. */
    record DeadlineMoved(HistoryLine line) implements Change {
        @Override
        public void tell(Follower follower) {
            follower.deadlineMoved(this);
        }
    }

    /** Its days were counted anew from its letters' dates. */
    record Recounted(List<HistoryLine> lines, boolean deadlineMoved) implements Change {
        @Override
        public void tell(Follower follower) {
            follower.recounted(this);
        }
    }

    /** The details changed, with a line of history for each field. */
    record Amended(ComplaintDetails before, List<HistoryLine> lines) implements Change {
        @Override
        public void tell(Follower follower) {
            follower.amended(this);
        }
    }

    /** One party gave it to a handler, or to nobody. */
    record Assigned(@Nullable UUID before, @Nullable UUID assignee) implements Change {
        @Override
        public void tell(Follower follower) {
            follower.assigned(this);
        }
    }

    /** One party gave it a reference of its own, or took that away. */
    record Referred(String organisation, @Nullable String before) implements Change {
        @Override
        public void tell(Follower follower) {
            follower.referred(this);
        }
    }
}
