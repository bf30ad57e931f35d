package org.envalira.account;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.envalira.directory.Actor;
import org.envalira.directory.Role;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

public interface AccountRepository extends Repository<Account, UUID> {
    Account save(Account account);

    Optional<Account> findById(UUID id);

    Optional<Account> findByEmail(String email);

    List<Account> findByOrganisationOrderByName(String organisation);

    /** For changes that depend on the other accounts, such as taking away a manager. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from Account where organisation = :organisation order by id")
    List<Account> lockAll(String organisation);

    List<Account> findByRole(Role role);

    boolean existsByOrganisationAndJoinedTrue(String organisation);

    boolean existsByJoinedTrue();

    boolean existsByRoleAndState(Role role, AccountState state);

    @Query("select count(*) > 0 from Factor where accountId = :account")
    boolean hasSecondFactor(UUID account);

    default Account of(Actor actor) {
        return findById(actor.account()).orElseThrow();
    }

    @Query("select distinct organisation from Account where joined = true and organisation is not null")
    List<String> organisationsThatJoined();
}
