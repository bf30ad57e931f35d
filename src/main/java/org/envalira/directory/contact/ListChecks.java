package org.envalira.directory.contact;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ListChecks extends Repository<ListCheck, String> {
    ListCheck save(ListCheck check);

    Optional<ListCheck> findById(String organisation);

    @Query(
            "select distinct organisation from Contact where organisation not in (select k.organisation from ListCheck k)")
    List<String> unwatched();

    @Query("select organisation from ListCheck where since <= :lapsed and (askedOn is null or askedOn <= :lapsed)")
    List<String> toAsk(LocalDate lapsed);

    /** Of several instances that try this, one changes the row. */
    @Modifying
    @Query(
            "update ListCheck set askedOn = :today where organisation = :organisation and since <= :lapsed and (askedOn is null or askedOn <= :lapsed)")
    int ask(String organisation, LocalDate lapsed, LocalDate today);
}
