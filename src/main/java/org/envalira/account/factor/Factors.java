package org.envalira.account.factor;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.account.signin.SignIns;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.crypto.Digests;
import org.envalira.directory.Actor;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.mail.MailDraft;
import org.envalira.mail.Outbox;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** An account's second factors, and the recovery codes that stand in for them. */
@Service
@Transactional
@RequiredArgsConstructor
public class Factors {
    private static final int MOST = 10;
    private static final int RECOVERY_CODES = 8;

    /** A factor without its secret. */
    public record FactorView(
            UUID id,
            FactorKind kind,
            String label,
            Instant addedAt,
            @Nullable Instant usedAt) {}

    /**
     * A factor was added. Every earlier sign-in has ended, since it may have been made with the password alone.
     *
     * @param recoveryCodes empty unless it is the account's first
     */
    public record Added(Credentials.Issued signIn, List<String> recoveryCodes) {}

    private final FactorRepository factors;
    private final AccountRepository accounts;
    private final Credentials credentials;
    private final SignIns signIns;
    private final Outbox outbox;
    private final AuditLog log;

    @Transactional(readOnly = true)
    public List<FactorView> of(Actor actor) {
        return factors.findByAccountIdOrderByAddedAt(actor.account()).stream()
                .map(factor ->
                        new FactorView(factor.id(), factor.kind(), factor.label(), factor.addedAt(), factor.usedAt()))
                .toList();
    }

    /** Whether the organisation requires one, and the account has none. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public boolean areLacking(Actor actor) {
        return actor.member() != null
                && actor.member().secondFactorRequired()
                && !accounts.hasSecondFactor(actor.account());
    }

    Added add(Actor actor, Factor factor, String device) {
        int held = of(actor).size();
        if (held >= MOST) {
            throw Refusal.conflict("factor.too-many", MOST);
        }
        Account account = accounts.of(actor);
        factors.save(factor);
        changed(account, Action.SECOND_FACTOR_ADDED, factor);
        credentials.revokeAll(account, CredentialKind.SIGN_IN, CredentialKind.HALF_SIGN_IN);
        return new Added(signIns.start(account, device), held == 0 ? newRecoveryCodes(actor) : List.of());
    }

    @Transactional(readOnly = true)
    public FactorView toRemove(Actor actor, UUID id) {
        return of(actor).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::missing);
    }

    public void remove(Actor actor, UUID id) {
        List<Factor> own = factors.findByAccountIdOrderByAddedAt(actor.account());
        Factor factor =
                own.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow(Refusal::missing);
        Account account = accounts.of(actor);
        if (own.size() == 1) {
            if (actor.member() != null && actor.member().secondFactorRequired()) {
                throw Refusal.conflict("factor.last");
            }
            credentials.revokeAll(account, CredentialKind.RECOVERY_CODE);
        }
        factors.delete(factor);
        changed(account, Action.SECOND_FACTOR_REMOVED, factor);
    }

    private void changed(Account account, Action action, Factor factor) {
        log.record(
                account.author(),
                AuditFact.of(action, account.id(), factor.kind().code()));
        outbox.add(
                account.organisation(),
                account.recipient(),
                new MailDraft(
                        Phrase.of("mail.factor.subject"),
                        List.of(Phrase.of("mail.factor")),
                        "/account/security",
                        null));
    }

    /** They replace the old ones. Each has 80 random bits, so a plain hash is enough. */
    public List<String> newRecoveryCodes(Actor actor) {
        if (!accounts.hasSecondFactor(actor.account())) {
            throw Refusal.conflict("factor.none");
        }
        credentials.revokeAll(accounts.of(actor), CredentialKind.RECOVERY_CODE);
        log.record(
                actor.author(),
                AuditFact.of(Action.CREDENTIAL_ISSUED, actor.account(), CredentialKind.RECOVERY_CODE.code()));
        return Stream.generate(() -> credentials
                        .issue(
                                accounts.of(actor),
                                CredentialKind.RECOVERY_CODE,
                                "",
                                Digests.of(Digests.newSecret()).substring(0, 20))
                        .secret()
                        .replaceAll("(.{5})(?=.)", "$1-"))
                .limit(RECOVERY_CODES)
                .toList();
    }

    /** Deactivates an account, and takes away everything that lets anyone into it. */
    public void lockOut(Account account) {
        account.deactivate();
        factors.deleteByAccountId(account.id());
        credentials.revokeAll(account, CredentialKind.values());
    }
}
