package org.envalira.account.member;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.AccountView;
import org.envalira.account.signin.Credential;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.account.signin.Passwords;
import org.envalira.account.signin.SignIns;
import org.envalira.account.signin.Throttle;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.directory.Actor;
import org.envalira.input.EmailAddresses;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.language.Language;
import org.envalira.language.Phrase;
import org.envalira.mail.MailDraft;
import org.envalira.mail.Outbox;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** What people change about their own account. */
@Service
@RequiredArgsConstructor
public class Profiles {
    private final AccountRepository accounts;
    private final Credentials credentials;
    private final SignIns signIns;
    private final Throttle throttle;
    private final Outbox outbox;
    private final TransactionTemplate transactions;
    private final AuditLog log;

    public AccountView of(Actor actor) {
        return accounts.of(actor).view();
    }

    @Transactional
    public AccountView change(Actor actor, Form form) {
        Account account = accounts.of(actor);
        form.defaults(new Form().with("name", account.name())).require("name");
        String name = form.line("name");
        Language language = form.optionalChoice("language", Language.class);
        form.check();
        account.rename(name);
        if (form.has("language")) {
            account.chooseLanguage(language);
        }
        log.record(actor.author(), AuditFact.of(Action.ACCOUNT_CHANGED, account.id()));
        return account.view();
    }

    /** Ends every sign-in, and gives a new one for the device in hand. */
    public Credentials.Issued changePassword(Actor actor, Form form, String device) {
        Account known = accounts.of(actor);
        form.check();
        throttle.attempt(known.email());
        if (!Passwords.matches(form, "currentPassword", known.passwordHash())) {
            throw Refusal.invalid("currentPassword", "password.wrong");
        }
        throttle.forgive(known.email());
        return transactions.execute(transaction -> {
            Account account = accounts.of(actor);
            setPassword(account, form);
            return signIns.start(account, device);
        });
    }

    /** Answers alike whether or not the address has an account. The link goes to that address and to nobody else. */
    public void askForReset(Form form) {
        String email = EmailAddresses.from(form, "email");
        form.check();
        throttle.attempt("reset " + email);
        transactions.executeWithoutResult(transaction -> accounts.findByEmail(email)
                .filter(Account::isActive)
                .ifPresent(account -> {
                    credentials.revokeAll(account, CredentialKind.RESET);
                    String path = "/reset/"
                            + credentials
                                    .issue(account, CredentialKind.RESET, "")
                                    .secret();
                    outbox.add(
                            account.organisation(),
                            account.recipient(),
                            new MailDraft(
                                    Phrase.of("mail.reset.subject"), List.of(Phrase.of("mail.reset")), path, null));
                }));
    }

    public void requireResetLink(String secret) {
        resetLink(secret);
    }

    /** Signs nobody in: a second factor is still asked for. */
    @Transactional
    public void reset(String secret, Form form) {
        Credential link = resetLink(secret);
        credentials.spend(link);
        Account account = credentials.holderOf(link).orElseThrow();
        setPassword(account, form);
        throttle.forgive(account.email());
    }

    private Credential resetLink(String secret) {
        return credentials.find(CredentialKind.RESET, secret).orElseThrow(Refusal::missing);
    }

    private void setPassword(Account account, Form form) {
        account.changePassword(Passwords.hashNew(form, "password"));
        credentials.revokeAll(account, CredentialKind.SIGN_IN, CredentialKind.HALF_SIGN_IN, CredentialKind.RESET);
        log.record(account.author(), AuditFact.of(Action.PASSWORD_CHANGED, account.id()));
    }
}
