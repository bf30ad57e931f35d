package org.envalira.account.signin;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

interface CredentialRepository extends Repository<Credential, UUID> {
    Credential save(Credential credential);

    Optional<Credential> findByHashAndKind(String hash, CredentialKind kind);

    Optional<Credential> findByIdAndAccountId(UUID id, UUID accountId);

    List<Credential> findByAccountIdAndKindOrderByIssuedAtDesc(UUID accountId, CredentialKind kind);

    @Transactional
    @Modifying
    @Query("update Credential set usedAt = :now where id = :id")
    void touch(UUID id, Instant now);

    /** Of two requests that spend one secret, one deletes the row. */
    @Modifying(flushAutomatically = true)
    @Query("delete from Credential where id = :id")
    int spend(UUID id);

    @Modifying(flushAutomatically = true)
    @Query("delete from Credential where accountId = :account and kind in :kinds")
    void revoke(UUID account, Collection<CredentialKind> kinds);

    @Modifying(flushAutomatically = true)
    void deleteByKind(CredentialKind kind);
}
