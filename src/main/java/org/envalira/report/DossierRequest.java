package org.envalira.report;

import org.envalira.directory.OrganisationCode;
import org.envalira.input.field.Named;
import org.jspecify.annotations.Nullable;

/** Whom a dossier is made for; without it, the caller's own organisation. */
public record DossierRequest(@Named("for") @Nullable OrganisationCode reader) {}
