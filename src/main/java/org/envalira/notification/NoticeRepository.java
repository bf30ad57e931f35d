package org.envalira.notification;

import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface NoticeRepository extends Repository<Notice, Long> {
    /** Of the notice n, for an {@code :account}. */
    String UNMARKED =
            "not exists (select 1 from notice_mark m where m.account_id = :account and m.complaint = n.complaint and m.notice_id >= n.id)";

    Notice save(Notice notice);

    @Query(
            "from Notice where organisation = :organisation and (:complaint = '' or complaint = :complaint) order by id desc")
    Page<Notice> inbox(String organisation, String complaint, Pageable page);

    @Query(
            nativeQuery = true,
            value = "select count(*) from (select 1 from notice n where organisation = :organisation and id > :id and "
                    + UNMARKED + " limit :most) unread")
    long countAfter(String organisation, UUID account, long id, int most);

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
