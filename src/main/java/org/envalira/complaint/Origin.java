package org.envalira.complaint;

import org.envalira.directory.BorderView;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.jspecify.annotations.Nullable;

/**
 * Whose complaint it is, and between which administrations.
 *
 * @param neighbour a party only once the complaint has been forwarded
 * @param furtherBorder null for the agreement's
 */
record Origin(
        String complainant,
        String home,
        String neighbour,
        @Nullable String furtherBorder) {

    /** The border is one of the complainant's. */
    static Origin of(Organisation complainant, BorderView border, Organisations organisations) {
        return new Origin(
                complainant.code(),
                organisations.administrationOf(complainant).code(),
                border.administration().code(),
                border.further());
    }

    static Origin underTheAgreement(Organisation complainant, Organisations organisations) {
        return new Origin(
                complainant.code(),
                organisations.administrationOf(complainant).code(),
                organisations.partnerOf(complainant.country()).code(),
                null);
    }
}
