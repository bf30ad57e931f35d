package org.envalira.notice;

import java.util.UUID;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface NoticeRepository extends Repository<Notice, Long> {
    Notice save(Notice notice);

    @Query(
            "from Notice where organisation = :organisation and (:complaint = '' or complaint = :complaint) order by id desc")
    org.springframework.data.domain.Page<Notice> inbox(String organisation, String complaint, Pageable page);

    long countByOrganisationAndIdGreaterThan(String organisation, long id);

    @Query("select coalesce(max(id), 0) from Notice where organisation = :organisation")
    long latest(String organisation);

    @Modifying(flushAutomatically = true)
    @Query("delete from Notice where organisation = :organisation and complaint = :complaint")
    void withdraw(String organisation, String complaint);

    @Modifying(flushAutomatically = true)
    @Query("delete from Notice where organisation = :organisation and entryId = :entry")
    void withdraw(String organisation, UUID entry);
}
