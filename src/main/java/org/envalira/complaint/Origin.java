package org.envalira.complaint;

import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;

/**
 * Whose complaint it is, and between which administrations.
 *
 * @param neighbour a party only once the complaint has been forwarded
 */
record Origin(String complainant, String home, String neighbour) {
    static Origin of(Organisation complainant, Organisations organisations) {
        return new Origin(
                complainant.code(),
                organisations.administrationOf(complainant.country()).code(),
                organisations.partnerOf(complainant.country()).code());
    }
}
