package org.envalira.directory;

import java.util.List;
import org.envalira.language.Coded;

/** What an account may do. */
public enum Role implements Coded {
    VIEWER,
    HANDLER,
    MANAGER,
    /** Belongs to no organisation, and so can read no complaint. */
    SYSTEM;

    public static final List<Role> OF_ORGANISATIONS = List.of(VIEWER, HANDLER, MANAGER);
}
