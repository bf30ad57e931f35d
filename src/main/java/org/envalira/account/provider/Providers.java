package org.envalira.account.provider;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import lombok.RequiredArgsConstructor;
import org.envalira.account.AccountRepository;
import org.envalira.account.request.NewProvider;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.mail.BaseUrl;
import org.envalira.runtime.Settings;
import org.envalira.runtime.TrustedCertificates;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Each organisation's provider, as its manager sets it, and why it last failed. */
@Service
@RequiredArgsConstructor
public class Providers {
    private static final Duration DISCOVERY_KEPT = Duration.ofHours(1);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /**
     * A provider as its manager sees it. The secret is never shown again.
     *
     * @param failure the cause of the last failure, until somebody signs in through it
     */
    public record Provider(
            String issuer,
            String clientId,
            String redirectUri,
            @Nullable Instant failedAt,
            @Nullable Phrase failure) {}

    private record Discovered(OpenIdClient client, Instant until) {}

    private final Map<String, Discovered> discovered = new ConcurrentHashMap<>();

    private final JdbcClient database;
    private final TransactionTemplate transactions;
    private final AccountRepository accounts;
    private final Organisations organisations;
    private final BaseUrl baseUrl;
    private final Settings settings;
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
        String redirect = redirectUri(actor.code()).toString();
        return database.sql("select issuer, client_id, failed_at, fault, detail from provider where organisation = ?")
                .param(actor.code())
                .query((row, number) -> row.getString(4) == null
                        ? new Provider(row.getString(1), row.getString(2), redirect, null, null)
                        : new Provider(
                                row.getString(1),
                                row.getString(2),
                                redirect,
                                row.getObject(3, OffsetDateTime.class).toInstant(),
                                ProviderFault.valueOf(row.getString(4)).with(row.getString(5))))
                .optional()
                .orElse(new Provider("", "", redirect, null, null));
    }

    public Provider set(Actor actor, Input<NewProvider> input) {
        actor.requireManager();
        NewProvider provider = input.checked((typed, faults) -> {
            if (!typed.issuer().matches("https?://[\\w.-]+(:\\d{1,5})?(/([\\w./~-]|%\\p{XDigit}{2})*)?")) {
                faults.fault("issuer", "provider.not-https");
            }
        });
        try {
            discover(new OpenIdClient.Registration(
                    URI.create(provider.issuer()),
                    provider.clientId(),
                    provider.clientSecret(),
                    redirectUri(actor.code())));
        } catch (ProviderFailure failure) {
            throw Refusal.invalid(List.of(new Refusal.Fault("issuer", failure.fault.with(failure.detail))));
        }
        transactions.executeWithoutResult(transaction -> {
            // A subject names a person only together with its issuer.
            if (!of(actor).issuer().equals(provider.issuer())) {
                unlinkAll(actor);
            }
            database.sql("delete from provider where organisation = ?")
                    .param(actor.code())
                    .update();
            database.sql("insert into provider (organisation, issuer, client_id, client_secret) values (?, ?, ?, ?)")
                    .params(
                            actor.code(),
                            provider.issuer(),
                            provider.clientId(),
                            keys.sealText(provider.clientSecret(), SealedColumn.PROVIDER.purpose(actor.code())))
                    .update();
            log.record(actor.author(), AuditFact.of(Action.POLICY_CHANGED, "provider", "true"));
        });
        return of(actor);
    }

    @Transactional
    public void remove(Actor actor) {
        actor.requireManager();
        unlinkAll(actor);
        database.sql("delete from provider where organisation = ?")
                .param(actor.code())
                .update();
        log.record(actor.author(), AuditFact.of(Action.POLICY_CHANGED, "provider", "false"));
    }

    private void unlinkAll(Actor actor) {
        accounts.lockAll(actor.code()).forEach(account -> account.bindToSubject(null));
    }

    /** Anyone can start a sign-in, so the provider is not asked to describe itself each time. */
    OpenIdClient clientOf(String organisation) throws ProviderFailure {
        OpenIdClient.Registration registration = registrationOf(organisation).orElseThrow(Refusal::missing);
        Discovered known = discovered.get(organisation);
        if (known == null
                || !known.client().registration().equals(registration)
                || known.until().isBefore(clock.instant())) {
            known = new Discovered(discover(registration), clock.instant().plus(DISCOVERY_KEPT));
            discovered.put(organisation, known);
        }
        return known.client();
    }

    private OpenIdClient discover(OpenIdClient.Registration registration) throws ProviderFailure {
        return OpenIdClient.discover(
                registration,
                new ProviderCalls(
                        AllowedAddresses.of(registration.issuer(), baseUrl.host(), settings.privateProviders()),
                        TrustedCertificates.with(settings.trustedCertificates()),
                        PATIENCE));
    }

    void failed(String organisation, ProviderFailure failure) {
        database.sql("update provider set failed_at = ?, fault = ?, detail = ? where organisation = ?")
                .params(OffsetDateTime.now(clock), failure.fault.name(), failure.detail, organisation)
                .update();
    }

    void worked(String organisation) {
        database.sql("update provider set fault = null where organisation = ? and fault is not null")
                .param(organisation)
                .update();
    }

    Optional<OpenIdClient.Registration> registrationOf(String organisation) {
        return database.sql("select issuer, client_id, client_secret from provider where organisation = ?")
                .param(organisation)
                .query((row, number) -> new OpenIdClient.Registration(
                        URI.create(row.getString(1)),
                        row.getString(2),
                        keys.unsealText(row.getBytes(3), SealedColumn.PROVIDER.purpose(organisation)),
                        redirectUri(organisation)))
                .optional();
    }

    private URI redirectUri(String organisation) {
        return URI.create(baseUrl.of("/sign-in/provider/" + organisation + "/return"));
    }
}
