package org.envalira.complaint.request;

import org.envalira.directory.OrganisationCode;

/** The organisation that an entry is passed to, or that a consent is about. */
public record OrganisationChoice(OrganisationCode organisation) {}
