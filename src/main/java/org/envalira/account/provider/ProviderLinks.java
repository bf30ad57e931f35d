package org.envalira.account.provider;

import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.Presences;
import org.envalira.account.signin.Credential;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.crypto.Digests;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.envalira.mail.MailDraft;
import org.envalira.mail.Outbox;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Which identity at the provider opens which account. Only an account's holder makes that link: by going to the provider
 * with a one-time secret, which is their invitation, was mailed to them, or was given to them while signed in.
 */
@Service
@Transactional
@RequiredArgsConstructor
public class ProviderLinks {
    /** How an account stands with its organisation's provider. */
    public enum LinkState implements Coded {
        NO_PROVIDER,
        UNLINKED,
        LINKED
    }

    /** Whose account a secret would link. */
    public record Holder(String email, Organisation organisation) {}

    private final Providers providers;
    private final AccountRepository accounts;
    private final Presences presences;
    private final Credentials credentials;
    private final Organisations organisations;
    private final Outbox outbox;
    private final AuditLog log;

    @Transactional(readOnly = true)
    public LinkState stateOf(Actor actor) {
        if (providers.registrationOf(actor.code()).isEmpty()) {
            return LinkState.NO_PROVIDER;
        }
        return accounts.of(actor).isLinked() ? LinkState.LINKED : LinkState.UNLINKED;
    }

    /** Gives the path of the page that leads on to the provider. */
    public String begin(Actor actor) {
        if (stateOf(actor) == LinkState.NO_PROVIDER) {
            throw Refusal.missing();
        }
        return newLink(accounts.of(actor));
    }

    private String newLink(Account account) {
        credentials.revokeAll(account, CredentialKind.PROVIDER_LINK);
        return "/link/"
                + credentials.issue(account, CredentialKind.PROVIDER_LINK, "").secret();
    }

    /** To the active account of this organisation that has the address, if there is one. */
    void mailLink(String organisation, String email) {
        accounts.findByEmail(email)
                .filter(account -> account.isActive() && organisation.equals(account.organisation()))
                .ifPresent(account -> outbox.add(
                        organisation,
                        account.recipient(),
                        new MailDraft(
                                Phrase.of("mail.link.subject"),
                                List.of(Phrase.of(
                                        "mail.link",
                                        organisations.get(organisation).name())),
                                newLink(account),
                                null)));
    }

    @Transactional(readOnly = true)
    public Holder holderOf(String secret) {
        Account account = credentials.holderOf(find(secret)).orElseThrow();
        return new Holder(account.email(), account.actor(organisations).organisation());
    }

    private Credential find(String secret) {
        return credentials
                .find(CredentialKind.PROVIDER_LINK, secret)
                .or(() -> credentials.find(CredentialKind.INVITATION, secret))
                .orElseThrow(Refusal::missing);
    }

    /** Spends the secret. An invited account joins by it. */
    Account link(String secret, OpenIdClient.Registration provider, String organisation, String subject) {
        List<Account> members = accounts.lockAll(organisation);
        Credential credential = find(secret);
        Account account = members.stream().filter(credential::isOf).findFirst().orElseThrow(Refusal::missing);
        if (!providers.registrationOf(organisation).equals(Optional.of(provider))) {
            throw Refusal.forbidden("provider.refused");
        }
        if (accountOf(organisation, subject)
                .filter(other -> !credential.isOf(other))
                .isPresent()) {
            throw Refusal.conflict("provider.taken");
        }
        members.stream()
                .filter(member -> member.isLinkedTo(Digests.of(subject)))
                .forEach(member -> member.bindToSubject(null));
        credentials.spend(credential);
        account.bindToSubject(Digests.of(subject));
        if (account.isActive()) {
            tellOfChange(account);
        } else {
            presences.joining(account.organisation());
            account.join();
            log.record(account.author(), AuditFact.of(Action.ACCOUNT_JOINED, account.id()));
        }
        log.record(account.author(), AuditFact.of(Action.PROVIDER_LINKED, account.id()));
        return account;
    }

    /**
     * Release 0.1 could link one identity to several accounts. Which one is meant is then unknown, so none is given
     * until its holder links it anew.
     */
    Optional<Account> accountOf(String organisation, String subject) {
        List<Account> linked = accounts.findByOrganisationOrderByName(organisation).stream()
                .filter(account -> account.isActive() && account.isLinkedTo(Digests.of(subject)))
                .toList();
        return linked.size() == 1 ? Optional.of(linked.get(0)) : Optional.empty();
    }

    public void unlink(Actor actor) {
        Account account = accounts.of(actor);
        if (account.passwordHash() == null) {
            throw Refusal.conflict("provider.only-way-in");
        }
        account.bindToSubject(null);
        tellOfChange(account);
        log.record(account.author(), AuditFact.of(Action.PROVIDER_UNLINKED, account.id()));
    }

    private void tellOfChange(Account account) {
        outbox.add(
                account.organisation(),
                account.recipient(),
                new MailDraft(
                        Phrase.of("mail.factor.subject"), List.of(Phrase.of("mail.link-changed")), "/account", null));
    }
}
