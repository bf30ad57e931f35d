package org.envalira.account.signin;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.request.NewToken;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.crypto.Digests;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.runtime.Settings;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Gives out secrets, and tells whose they are. The account is read anew each time, so a change to it holds at once. */
@Service
@RequiredArgsConstructor
public class Credentials {
    private static final int MOST_TOKENS = 20;

    /** A use is written down at most this often, or every request would be a write. */
    private static final Duration USE_NOTED_EVERY = Duration.ofMinutes(1);

    private static final Map<CredentialKind, Duration> LIFETIMES = Map.of(
            CredentialKind.SIGN_IN,
            Duration.ofHours(12),
            CredentialKind.HALF_SIGN_IN,
            Duration.ofMinutes(10),
            CredentialKind.INVITATION,
            Duration.ofDays(7),
            CredentialKind.RESET,
            Duration.ofHours(1),
            CredentialKind.PROVIDER_LINK,
            Duration.ofHours(1),
            CredentialKind.EMAIL_CHANGE,
            Duration.ofDays(1));

    /** A credential without its secret. */
    public record CredentialView(
            UUID id,
            CredentialKind kind,
            String label,
            Instant issuedAt,
            @Nullable Instant usedAt) {}

    /** A new credential. Its secret is never shown again. */
    public record Issued(UUID id, CredentialKind kind, String secret) {}

    private final CredentialRepository credentials;
    private final AccountRepository accounts;
    private final Organisations organisations;
    private final AuditLog log;
    private final Clock clock;
    private final Settings settings;

    public Optional<Actor> actorOf(CredentialKind kind, String secret) {
        return find(kind, secret).flatMap(credential -> {
            Instant now = clock.instant();
            if (credential.usedAt() == null
                    || credential.usedAt().plus(USE_NOTED_EVERY).isBefore(now)) {
                credentials.touch(credential.id(), now);
            }
            return holderOf(credential).filter(Account::isActive).map(account -> account.actor(organisations));
        });
    }

    public Optional<Credential> find(CredentialKind kind, String secret) {
        return credentials.findByHashAndKind(Digests.of(secret), kind).filter(this::isLive);
    }

    public Optional<Account> holderOf(Credential credential) {
        return Optional.ofNullable(credential.accountId()).flatMap(accounts::findById);
    }

    private boolean isLive(Credential credential) {
        Instant now = clock.instant();
        Duration lifetime = LIFETIMES.get(credential.kind());
        boolean idle = credential.kind() == CredentialKind.SIGN_IN
                && requireNonNullElse(credential.usedAt(), credential.issuedAt())
                        .plus(settings.idleTimeout())
                        .plus(USE_NOTED_EVERY)
                        .isBefore(now);
        return !idle
                && (lifetime == null || credential.issuedAt().plus(lifetime).isAfter(now));
    }

    public Issued issue(Account account, CredentialKind kind, String label) {
        credentials.findByAccountIdAndKindOrderByIssuedAtDesc(account.id(), kind).stream()
                .filter(old -> !isLive(old))
                .forEach(old -> credentials.spend(old.id()));
        return issue(account, kind, label, Digests.newSecret());
    }

    public Issued issue(Account account, CredentialKind kind, String label, String secret) {
        return store(account.id(), kind, label, secret);
    }

    /** The earlier one stops working. */
    public Issued issueSetupLink() {
        credentials.deleteByKind(CredentialKind.SETUP);
        return store(null, CredentialKind.SETUP, "", Digests.newSecret());
    }

    private Issued store(@Nullable UUID account, CredentialKind kind, String label, String secret) {
        return new Issued(
                credentials
                        .save(new Credential(account, kind, secret, label, clock.instant()))
                        .id(),
                kind,
                secret);
    }

    /** A one-time secret works for whoever spends it first. */
    public void spend(Credential credential) {
        if (credentials.spend(credential.id()) == 0) {
            throw Refusal.missing();
        }
    }

    public void revokeAll(Account account, CredentialKind... kinds) {
        credentials.revoke(account.id(), List.of(kinds));
    }

    @Transactional
    public Issued issueToken(Actor actor, Input<NewToken> input) {
        if (heldBy(actor, CredentialKind.TOKEN).size() >= MOST_TOKENS) {
            throw Refusal.conflict("token.too-many", MOST_TOKENS);
        }
        return issueLogged(actor, CredentialKind.TOKEN, input.valid().label());
    }

    /** An account has one calendar feed: a new address ends the old one. */
    @Transactional
    public Issued issueFeed(Actor actor) {
        revokeAll(accounts.of(actor), CredentialKind.FEED);
        return issueLogged(actor, CredentialKind.FEED, "");
    }

    private Issued issueLogged(Actor actor, CredentialKind kind, String label) {
        Issued issued = issue(accounts.of(actor), kind, label);
        log.record(actor.author(), AuditFact.of(Action.CREDENTIAL_ISSUED, issued.id(), kind.code()));
        return issued;
    }

    public List<CredentialView> heldBy(Actor actor, CredentialKind kind) {
        return credentials.findByAccountIdAndKindOrderByIssuedAtDesc(actor.account(), kind).stream()
                .filter(this::isLive)
                .map(held -> new CredentialView(held.id(), held.kind(), held.label(), held.issuedAt(), held.usedAt()))
                .toList();
    }

    @Transactional
    public void revoke(Actor actor, UUID id) {
        Credential credential = credentials
                .findByIdAndAccountId(id, actor.account())
                .filter(own -> own.kind() != CredentialKind.RECOVERY_CODE)
                .orElseThrow(Refusal::missing);
        spend(credential);
        log.record(
                actor.author(),
                AuditFact.of(
                        Action.CREDENTIAL_REVOKED,
                        credential.id(),
                        credential.kind().code()));
    }

    @Transactional
    public void signOut(String secret) {
        find(CredentialKind.SIGN_IN, secret).ifPresent(signIn -> credentials.spend(signIn.id()));
    }
}
