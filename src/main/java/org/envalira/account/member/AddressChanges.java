package org.envalira.account.member;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.request.NewAddress;
import org.envalira.account.signin.Credential;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.account.signin.Passwords;
import org.envalira.account.signin.Throttle;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.directory.Actor;
import org.envalira.directory.contact.ContactEditor;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.mail.MailDraft;
import org.envalira.mail.Outbox;
import org.envalira.mail.Recipient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** A person changes their e-mail address, by a link that is sent to the new one. */
@Service
@RequiredArgsConstructor
public class AddressChanges {
    private final AccountRepository accounts;
    private final Credentials credentials;
    private final Throttle throttle;
    private final ContactEditor contacts;
    private final Outbox outbox;
    private final TransactionTemplate transactions;
    private final AuditLog log;

    /** Gives the new address. Whether another account has it is told only to whoever reads its mail. */
    public String ask(Actor actor, Input<NewAddress> input) {
        Account known = accounts.of(actor);
        if (!transactions.execute(transaction -> outbox.isOn())) {
            throw Refusal.conflict("address.needs-mail");
        }
        NewAddress request = input.valid();
        throttle.attempt(known.email());
        if (!Passwords.matches(request.currentPassword(), known.passwordHash())) {
            throw Refusal.invalid("currentPassword", "password.wrong");
        }
        throttle.forgive(known.email());
        throttle.attempt("address " + known.id());
        transactions.executeWithoutResult(transaction -> {
            Account account = accounts.of(actor);
            credentials.revokeAll(account, CredentialKind.EMAIL_CHANGE);
            String path = "/address/"
                    + credentials
                            .issue(account, CredentialKind.EMAIL_CHANGE, request.newEmail())
                            .secret();
            outbox.add(
                    account.organisation(),
                    new Recipient(
                            account.name(),
                            request.newEmail(),
                            account.recipient().language()),
                    new MailDraft(Phrase.of("mail.address.subject"), List.of(Phrase.of("mail.address")), path, null));
        });
        return request.newEmail();
    }

    /** The address that a link would confirm. */
    public String addressOf(String secret) {
        return link(secret).label();
    }

    /** The old address is told, and the links that were sent there stop working. */
    @Transactional
    public void confirm(String secret) {
        Credential link = link(secret);
        Account account = credentials.holderOf(link).filter(Account::isActive).orElseThrow(Refusal::missing);
        if (accounts.findByEmail(link.label()).isPresent()) {
            throw Refusal.conflict("address.taken");
        }
        credentials.spend(link);
        credentials.revokeAll(account, CredentialKind.RESET, CredentialKind.PROVIDER_LINK);
        String organisation = account.organisation();
        if (organisation != null) {
            contacts.changeAddress(account.author(), organisation, account.email(), link.label());
        }
        outbox.add(
                organisation,
                account.recipient(),
                new MailDraft(
                        Phrase.of("mail.address-changed.subject"),
                        List.of(Phrase.of("mail.address-changed", link.label())),
                        "/sign-in",
                        null));
        account.changeEmail(link.label());
        log.record(account.author(), AuditFact.of(Action.EMAIL_CHANGED, account.id()));
    }

    private Credential link(String secret) {
        return credentials.find(CredentialKind.EMAIL_CHANGE, secret).orElseThrow(Refusal::missing);
    }
}
