package org.envalira.complaint.request;

import org.envalira.directory.OrganisationCode;

/**
 * The operator for which an owner's consent is asked.
 *
 * @param passOnConsent whether the entry goes to it as soon as that is given
 */
public record ConsentRequest(OrganisationCode organisation, boolean passOnConsent) {}
