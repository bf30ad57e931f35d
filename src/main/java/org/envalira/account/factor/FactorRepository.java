package org.envalira.account.factor;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface FactorRepository extends Repository<Factor, UUID> {
    Factor save(Factor factor);

    List<Factor> findByAccountIdOrderByAddedAt(UUID accountId);

    Optional<Factor> findByKeyHash(String keyHash);

    /** The update is conditional, so of two requests with the same code only one succeeds. */
    @Modifying
    @Query("update Factor set counter = :step, usedAt = :now where id = :id and counter < :step")
    int use(UUID id, long step, Instant now);

    void delete(Factor factor);

    void deleteByAccountId(UUID accountId);
}
