package org.envalira.mail;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface MailRepository extends Repository<Mail, UUID> {
    Optional<Mail> findById(UUID id);

    @Query("select id from Mail where state = WAITING and dueAt <= :now order by dueAt")
    List<UUID> due(Instant now, Limit limit);

    /** Of several instances that try this, one changes the row. */
    @Modifying
    @Query("update Mail set dueAt = :until where id = :id and state = WAITING and dueAt <= :now")
    int claim(UUID id, Instant now, Instant until);

    @Modifying(flushAutomatically = true)
    @Query("delete from Mail where organisation = :organisation and address = :address")
    void forget(String organisation, String address);

    @Modifying(flushAutomatically = true)
    @Query("update Mail set state = OFF where state in (WAITING, DIGEST)")
    void holdAll();

    /** A mail that is given up waits anew, and is given up again at its next refusal. */
    @Modifying
    @Query(
            "update Mail set state = WAITING, dueAt = :now where failure is not null and (state = WAITING or (state = REFUSED and not refused))")
    void retryStuck(Instant now);

    long countByState(MailState state);

    @Query("from Mail where failure is not null and state in (WAITING, REFUSED) order by writtenAt desc")
    List<Mail> stuck(Limit limit);

    @Query("""
            select distinct m.address from Mail m where m.organisation = :organisation and m.refused
            and not exists (from Mail later where later.address = m.address and later.state = SENT
                            and later.writtenAt >= m.writtenAt)""")
    Set<String> bouncing(String organisation);

    List<Mail> findByOrganisationOrderByWrittenAtDesc(String organisation, Limit limit);

    @Query("select distinct address from Mail where state = DIGEST and dueAt <= :now")
    List<String> withDigestDue(Instant now);

    /** Of several instances that try this, one gets the lines. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from Mail where state = DIGEST and address = :address and dueAt <= :now order by writtenAt, noticeId")
    List<Mail> linesDue(String address, Instant now);

    void delete(Mail mail);
}
