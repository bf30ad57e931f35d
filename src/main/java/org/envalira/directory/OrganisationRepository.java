package org.envalira.directory;

import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.Repository;

interface OrganisationRepository extends Repository<Organisation, String> {
    Organisation saveAndFlush(Organisation organisation);

    Optional<Organisation> findById(String code);

    List<Organisation> findAllByOrderByCountryAscKindAscShortNameAsc();
}
