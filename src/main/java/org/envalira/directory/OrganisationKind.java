package org.envalira.directory;

import org.envalira.language.Coded;

/** Each country has one administration, and any number of operators. */
public enum OrganisationKind implements Coded {
    ADMINISTRATION,
    OPERATOR
}
