package org.envalira.complaint.request;

import java.util.List;
import org.envalira.directory.OrganisationCode;
import org.jspecify.annotations.Nullable;

/** What can be chosen for any new entry. Without readers, those of an operator go to its administration. */
public record EntryOptions(
        @Nullable List<OrganisationCode> readers, @Nullable String corrects, boolean consentInAdvance) {}
