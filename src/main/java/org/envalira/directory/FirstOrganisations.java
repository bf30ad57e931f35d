package org.envalira.directory;

import org.springframework.stereotype.Component;

/** Seeds the organisations before anything that depends on this bean, and before the first request. */
@Component
public class FirstOrganisations {
    FirstOrganisations(OrganisationAdministration administration) {
        administration.seed();
    }
}
