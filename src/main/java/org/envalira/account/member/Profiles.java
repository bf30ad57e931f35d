package org.envalira.account.member;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.AccountView;
import org.envalira.account.request.CurrentPassword;
import org.envalira.account.request.EmailRequest;
import org.envalira.account.request.NewPassword;
import org.envalira.account.request.PasswordChange;
import org.envalira.account.request.ProfileChange;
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
import org.envalira.input.Input;
import org.envalira.input.Refusal;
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
    public AccountView change(Actor actor, Input<ProfileChange> input) {
        Account account = accounts.of(actor);
        ProfileChange change = input.withDefaults(new ProfileChange(account.name(), actor.language(), null))
                .valid();
        account.rename(change.name());
        account.chooseLanguage(change.language());
        account.chooseMailRhythm(requireNonNullElse(change.mailRhythm(), account.mailRhythm()));
        log.record(actor.author(), AuditFact.of(Action.ACCOUNT_CHANGED, account.id()));
        return account.view();
    }

    public boolean hasPassword(Actor actor) {
        return accounts.of(actor).passwordHash() != null;
    }

    /** Refuses unless it is the account's holder who asks. One who signs in only through a provider has no password to show that with. */
    public void requireHolder(Actor actor, Input<CurrentPassword> input) {
        if (hasPassword(actor)) {
            requirePassword(accounts.of(actor), input.valid().currentPassword());
        }
    }

    private void requirePassword(Account account, String typed) {
        throttle.attempt(account.email());
        if (!Passwords.matches(typed, account.passwordHash())) {
            throw Refusal.invalid("currentPassword", "password.wrong");
        }
        throttle.forgive(account.email());
    }

    /** Ends every sign-in, and gives a new one for the device in hand. */
    public Credentials.Issued changePassword(Actor actor, Input<PasswordChange> input, String device) {
        requirePassword(accounts.of(actor), input.valid().currentPassword());
        NewPassword next = input.checked((change, faults) -> Passwords.check(change.next(), faults))
                .next();
        return transactions.execute(transaction -> {
            Account account = accounts.of(actor);
            setPassword(account, next);
            return signIns.start(account, device);
        });
    }

    /** Answers alike whether or not the address has an account. The link goes to that address and to nobody else. */
    public void askForReset(Input<EmailRequest> input) {
        String email = input.valid().email();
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
    public void reset(String secret, Input<NewPassword> input) {
        Credential link = resetLink(secret);
        credentials.spend(link);
        Account account = credentials.holderOf(link).orElseThrow();
        setPassword(account, input.checked(Passwords::check));
        throttle.forgive(account.email());
    }

    private Credential resetLink(String secret) {
        return credentials.find(CredentialKind.RESET, secret).orElseThrow(Refusal::missing);
    }

    private void setPassword(Account account, NewPassword password) {
        account.changePassword(Passwords.hash(password));
        credentials.revokeAll(
                account,
                CredentialKind.SIGN_IN,
                CredentialKind.HALF_SIGN_IN,
                CredentialKind.RESET,
                CredentialKind.PROVIDER_LINK,
                CredentialKind.EMAIL_CHANGE);
        log.record(account.author(), AuditFact.of(Action.PASSWORD_CHANGED, account.id()));
    }
}
