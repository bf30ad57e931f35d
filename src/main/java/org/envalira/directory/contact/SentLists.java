package org.envalira.directory.contact;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.repository.Repository;

interface SentLists extends Repository<SentList, UUID> {
    SentList save(SentList list);

    Optional<SentList> findById(UUID id);

    Optional<SentList> findFirstByCountryOrderByNumberDesc(String country);

    List<SentList> findByCountryOrderByNumber(String country);
}
