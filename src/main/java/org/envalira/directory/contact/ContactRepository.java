package org.envalira.directory.contact;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ContactRepository extends Repository<Contact, UUID> {
    Optional<Contact> findByIdAndOrganisation(UUID id, String organisation);

    @Query("from Contact where organisation in :organisations order by details.level, details.name, id")
    List<Contact> of(Collection<String> organisations);

    void delete(Contact contact);

    Contact save(Contact contact);

    Optional<Contact> findById(UUID id);
}
