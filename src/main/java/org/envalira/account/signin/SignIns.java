package org.envalira.account.signin;

import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.request.PasswordSignIn;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** The first step of signing in, and the start of a sign-in. */
@Service
@RequiredArgsConstructor
public class SignIns {
    private final AccountRepository accounts;
    private final Credentials credentials;
    private final Throttle throttle;
    private final TransactionTemplate transactions;
    private final AuditLog log;

    /** An unknown address, a wrong password and a deactivated account get the same answer, after the same work. */
    public Credentials.Issued withPassword(Input<PasswordSignIn> input, String device) {
        PasswordSignIn typed = input.valid();
        String email = typed.email();
        throttle.attempt(email);
        Optional<Account> account = accounts.findByEmail(email).filter(Account::isActive);
        if (!Passwords.matches(
                typed.password(), account.map(Account::passwordHash).orElse(null))) {
            Author author = account.map(Account::author).orElse(Author.SERVER);
            transactions.executeWithoutResult(transaction -> log.record(
                    author, AuditFact.of(Action.SIGN_IN_FAILED, Objects.toString(author.account(), "unknown"))));
            throw Refusal.invalid("password", "sign-in.wrong");
        }
        throttle.forgive(email);
        return transactions.execute(transaction -> afterFirstStep(account.orElseThrow(), device));
    }

    /** If the account has a second factor, the sign-in is not complete until that is given. */
    public Credentials.Issued afterFirstStep(Account account, String device) {
        return accounts.hasSecondFactor(account.id())
                ? credentials.issue(account, CredentialKind.HALF_SIGN_IN, device)
                : start(account, device);
    }

    public Credentials.Issued start(Account account, String device) {
        log.record(account.author(), AuditFact.of(Action.SIGNED_IN, account.id()));
        return credentials.issue(account, CredentialKind.SIGN_IN, device);
    }
}
