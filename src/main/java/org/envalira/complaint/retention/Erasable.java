package org.envalira.complaint.retention;

import java.time.LocalDate;
import java.util.Optional;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;

/** What retention needs of the complaints. Each call belongs in the caller's transaction. */
public interface Erasable {
    /** Locks it. Empty if it is open. */
    Optional<Ended> lockIfEnded(long id);

    /** Locks one that the actor is a party to, and gives its id. */
    long lock(Actor actor, Reference reference);

    /** Tells every party, and the log. */
    void announce(Ended complaint, Organisation administration, LocalDate due);

    /** The entries that the administration's country owns. */
    void erase(Ended complaint, Organisation administration);
}
