package org.envalira.account.member;

import java.util.Optional;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.AccountState;
import org.envalira.account.request.FirstAccount;
import org.envalira.account.signin.Credential;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.account.signin.Passwords;
import org.envalira.account.signin.SignIns;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.directory.Role;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Language;
import org.envalira.mail.BaseUrl;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The first account of an installation, made through a link that only whoever starts the server sees. */
@Service
@Transactional
public class Setup {
    private final AccountRepository accounts;

    private final Credentials credentials;
    private final SignIns signIns;
    private final BaseUrl baseUrl;
    private final AuditLog log;

    Setup(AccountRepository accounts, Credentials credentials, SignIns signIns, BaseUrl baseUrl, AuditLog log) {

        this.accounts = accounts;

        this.credentials = credentials;
        this.signIns = signIns;
        this.baseUrl = baseUrl;
        this.log = log;
    }

    /** True until the first account is made. It stays false when that account is locked out, since others may exist by then. */
    @Transactional(readOnly = true)
    public boolean isPending() {
        return !accounts.existsByJoinedTrue();
    }

    /** Each start makes a new link and ends the one before, which may lie in an old log. */
    public Optional<String> newLink() {
        if (accounts.existsByRoleAndState(Role.SYSTEM, AccountState.ACTIVE)) {
            return Optional.empty();
        }
        return Optional.of(baseUrl.of("/setup/" + credentials.issueSetupLink().secret()));
    }

    @Transactional(readOnly = true)
    public void requireLink(String secret) {
        link(secret);
    }

    public Credentials.Issued complete(String secret, Input<FirstAccount> input, String device) {
        credentials.spend(link(secret));
        FirstAccount first = input.checked((typed, faults) -> {
            if (accounts.findByEmail(typed.email())
                    .filter(known -> known.role() != Role.SYSTEM)
                    .isPresent()) {
                faults.fault("email", "account.address-taken");
            }
            Passwords.check(typed.password(), faults);
        });
        Account account = accounts.findByEmail(first.email())
                .orElseGet(() -> new Account(
                        first.email(), "", null, Role.SYSTEM, Language.of(LocaleContextHolder.getLocale())));
        account.rename(first.name());
        account.changePassword(Passwords.hash(first.password()));
        account.join();
        accounts.save(account);
        log.record(account.author(), AuditFact.of(Action.ACCOUNT_JOINED, account.id()));
        return signIns.start(account, device);
    }

    private Credential link(String secret) {
        return credentials.find(CredentialKind.SETUP, secret).orElseThrow(Refusal::missing);
    }
}
