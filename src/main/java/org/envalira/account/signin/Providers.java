package org.envalira.account.signin;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.AccountState;
import org.envalira.account.request.NewProvider;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.crypto.Digests;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.mail.BaseUrl;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Each organisation's OpenID Connect provider. It says who someone is; only an invitation makes an account. */
@Service
@RequiredArgsConstructor
public class Providers {
    /** A provider as its manager sees it. The secret is never shown again. */
    public record Provider(String issuer, String clientId, String redirectUri) {}

    private static final Duration DISCOVERY_KEPT = Duration.ofHours(1);

    private final Map<String, Discovered> discovered = new ConcurrentHashMap<>();

    private record Discovered(ProviderSettings stored, ClientRegistration registration, Instant until) {}

    private record ProviderSettings(String issuer, String clientId, String secret) {}

    private final JdbcClient database;
    private final TransactionTemplate transactions;
    private final AccountRepository accounts;
    private final Credentials credentials;
    private final SignIns signIns;
    private final Organisations organisations;
    private final BaseUrl baseUrl;
    private final Keys keys;
    private final AuditLog log;
    private final Clock clock;

    public List<Organisation> offered() {
        return database.sql("select organisation from provider order by organisation")
                .query((row, number) -> organisations.get(row.getString(1)))
                .list();
    }

    /** With an empty issuer while there is none. */
    public Provider of(Actor actor) {
        actor.requireManager();
        Optional<ProviderSettings> stored = find(actor.code());
        return new Provider(
                stored.map(ProviderSettings::issuer).orElse(""),
                stored.map(ProviderSettings::clientId).orElse(""),
                redirectUri(actor.code()));
    }

    public Provider set(Actor actor, Input<NewProvider> input) {
        actor.requireManager();
        NewProvider provider = input.checked(this::checkIssuer);
        String issuer = provider.issuer();
        String clientId = provider.clientId();
        byte[] secret = keys.sealText(provider.clientSecret(), SealedColumn.PROVIDER.purpose(actor.code()));
        if (discover(issuer).isEmpty()) {
            throw Refusal.invalid("issuer", "provider.not-found");
        }
        transactions.executeWithoutResult(transaction -> {
            // Accounts stay linked to the provider when only its secret changes.
            if (!find(actor.code())
                    .map(old -> List.of(old.issuer(), old.clientId()))
                    .equals(Optional.of(List.of(issuer, clientId)))) {
                forgetSubjects(actor);
            }
            database.sql("delete from provider where organisation = ?")
                    .param(actor.code())
                    .update();
            database.sql("insert into provider (organisation, issuer, client_id, client_secret) values (?, ?, ?, ?)")
                    .params(actor.code(), issuer, clientId, secret)
                    .update();
            log.record(actor.author(), AuditFact.of(Action.POLICY_CHANGED, "provider", "true"));
        });
        return of(actor);
    }

    /** Plain http is taken only where both ends are on this machine, for a trial. */
    private void checkIssuer(NewProvider provider, Faults faults) {
        boolean trial = baseUrl.host().equals("localhost")
                && provider.issuer().matches("http://(localhost|127\\.0\\.0\\.1):\\d+(/[\\w./-]*)?");
        if (!trial && !provider.issuer().matches("https://[\\w.-]+(:\\d+)?(/[\\w./~%-]*)?")) {
            faults.fault("issuer", "provider.not-https");
        }
    }

    @Transactional
    public void remove(Actor actor) {
        actor.requireManager();
        database.sql("delete from provider where organisation = ?")
                .param(actor.code())
                .update();
        forgetSubjects(actor);
        log.record(actor.author(), AuditFact.of(Action.POLICY_CHANGED, "provider", "false"));
    }

    private void forgetSubjects(Actor actor) {
        accounts.lockAll(actor.code()).forEach(account -> account.bindToSubject(null));
    }

    /** Anyone can ask for this, so the provider is not asked each time. */
    public ClientRegistration registration(String organisation) {
        ProviderSettings stored = find(organisation).orElseThrow(Refusal::missing);
        Discovered known = discovered.get(organisation);
        if (known == null || !known.stored().equals(stored) || known.until().isBefore(clock.instant())) {
            known = new Discovered(
                    stored, register(organisation, stored), clock.instant().plus(DISCOVERY_KEPT));
            discovered.put(organisation, known);
        }
        return known.registration();
    }

    private ClientRegistration register(String organisation, ProviderSettings stored) {
        return discover(stored.issuer())
                .orElseThrow(() -> Refusal.conflict("provider.unreachable"))
                .registrationId(organisation)
                .clientId(stored.clientId())
                .clientSecret(stored.secret())
                .scope("openid", "email")
                .redirectUri(redirectUri(organisation))
                .build();
    }

    private static Optional<ClientRegistration.Builder> discover(String issuer) {
        try {
            return Optional.of(ClientRegistrations.fromOidcIssuerLocation(issuer));
        } catch (RuntimeException unreachable) {
            return Optional.empty();
        }
    }

    /** The address finds the account the first time. From then on the subject must match too, since addresses get reused. */
    @Transactional
    public Credentials.Issued signIn(String organisation, OidcUser user, String device) {
        String subject = Digests.of(user.getSubject());
        Account account = Optional.ofNullable(user.getEmail())
                .filter(email -> !Boolean.FALSE.equals(user.getEmailVerified()))
                .flatMap(email -> accounts.findByEmail(email.toLowerCase(Locale.ROOT)))
                .filter(known -> organisation.equals(known.organisation()) && known.acceptsSubject(subject))
                .filter(known -> known.isActive()
                        || (known.state() == AccountState.INVITED
                                && !credentials
                                        .heldBy(known.actor(organisations), CredentialKind.INVITATION)
                                        .isEmpty()))
                .orElseThrow(() -> Refusal.forbidden("provider.not-invited"));
        if (!account.isActive()) {
            account.join();
            credentials.revokeAll(account, CredentialKind.INVITATION);
            log.record(account.author(), AuditFact.of(Action.ACCOUNT_JOINED, account.id()));
        }
        account.bindToSubject(subject);
        return signIns.afterFirstStep(account, device);
    }

    private String redirectUri(String organisation) {
        return baseUrl.of("/sign-in/provider/" + organisation + "/return");
    }

    private Optional<ProviderSettings> find(String organisation) {
        return database.sql("select issuer, client_id, client_secret from provider where organisation = ?")
                .param(organisation)
                .query((row, number) -> new ProviderSettings(
                        row.getString(1),
                        row.getString(2),
                        keys.unsealText(row.getBytes(3), SealedColumn.PROVIDER.purpose(organisation))))
                .optional();
    }
}
