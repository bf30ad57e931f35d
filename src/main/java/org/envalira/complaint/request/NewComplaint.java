package org.envalira.complaint.request;

import java.time.LocalDate;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.OrganisationCode;
import org.jspecify.annotations.Nullable;

/** A complaint to report. Only an administration gives the complainant and the day of its notice, and can forward it at once with its site checks. */
public record NewComplaint(
        ComplaintDetails details,
        Description description,
        boolean consentInAdvance,
        @Nullable Reference recurrenceOf,
        @Nullable OrganisationCode complainant,
        @Nullable LocalDate notifiedOn,
        boolean forward,
        @Nullable String border) {}
