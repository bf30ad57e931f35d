package org.envalira.complaint;

import java.util.List;
import org.envalira.complaint.view.Consent;

/** What a verb of {@link Entry} did, as a plain value. {@link ComplaintRecorder} follows up on each. */
sealed interface EntryChange {
    /** It has a method for each kind, so a new kind does not compile until it is followed. */
    interface Follower {
        void added(Added change);

        void none(None change);

        void passed(Passed change);

        void recalled(Recalled change);

        void released(Released change);

        void consentChanged(ConsentChanged change);

        void moved(Moved change);

        void kept(Kept change);
    }

    void tell(Follower follower);

    /** The entry has just been stored. */
    record Added() implements EntryChange {
        @Override
        public void tell(Follower follower) {
            follower.added(this);
        }
    }

    /** Nothing changed, such as when an entry is passed to one who reads it already. */
    record None() implements EntryChange {
        @Override
        public void tell(Follower follower) {
            follower.none(this);
        }
    }

    /** It has a new reader. One that gets it with a step is told by the step's own notice. */
    record Passed(String reader, boolean withStep) implements EntryChange {
        @Override
        public void tell(Follower follower) {
            follower.passed(this);
        }
    }

    /** The owner took it back. With no readers lost, only a consent was. */
    record Recalled(String from, List<String> lost) implements EntryChange {
        @Override
        public void tell(Follower follower) {
            follower.recalled(this);
        }
    }

    /** A named operator left the complaint, and with it any consent for it. */
    record Released(List<String> lost) implements EntryChange {
        @Override
        public void tell(Follower follower) {
            follower.released(this);
        }
    }

    /** A consent was asked for, given or declined. */
    record ConsentChanged(String operator, Consent consent, boolean answersRequest) implements EntryChange {
        @Override
        public void tell(Follower follower) {
            follower.consentChanged(this);
        }
    }

    /** A merge moved it from the complaint with this id. */
    record Moved(long from) implements EntryChange {
        @Override
        public void tell(Follower follower) {
            follower.moved(this);
        }
    }

    /** An administration chose not to pass it on. */
    record Kept() implements EntryChange {
        @Override
        public void tell(Follower follower) {
            follower.kept(this);
        }
    }
}
