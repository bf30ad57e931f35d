package org.envalira.sitecheck;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.envalira.directory.Actor;
import org.envalira.sitecheck.verdict.CellVerdict;

/** What coordinations, which are kept in a package above this one, mean for a site check. */
public interface Ceilings {

    /** Those that one reader knows of. */
    interface Known {

        /** The days on which a ceiling for the cell begins to hold, or holds no longer. */
        Stream<LocalDate> changesFor(CellVerdict cell);

        /** Whether the cell is shown to keep a ceiling that held when it was measured. */
        boolean allows(CellVerdict cell);
    }

    Known knownTo(Actor reader);
}
