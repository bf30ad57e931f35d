package org.envalira.notification;

import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface NoticeRepository extends Repository<Notice, Long> {
    Notice save(Notice notice);

    @Query(
            "from Notice where organisation = :organisation and (:complaint = '' or complaint = :complaint) order by id desc")
    Page<Notice> inbox(String organisation, String complaint, Pageable page);

    @Query(
            nativeQuery = true,
            value =
                    "select count(*) from (select 1 from notice where organisation = :organisation and id > :id limit :most) unread")
    long countAfter(String organisation, long id, int most);

    @Query("select coalesce(max(id), 0) from Notice where organisation = :organisation")
    long latest(String organisation);

    @Modifying(flushAutomatically = true)
    @Query("delete from Notice where organisation = :organisation and complaint = :complaint")
    void withdraw(String organisation, String complaint);

    @Modifying(flushAutomatically = true)
    @Query("delete from Notice where organisation = :organisation and entryId = :entry")
    void withdraw(String organisation, UUID entry);

    @Modifying(flushAutomatically = true)
    @Query("delete from Notice where right(names, length(:ending)) = :ending")
    void withdrawWithNamesEnding(String ending);
}
