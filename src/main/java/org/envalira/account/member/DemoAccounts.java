package org.envalira.account.member;

import static java.util.Objects.requireNonNullElse;

import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.account.signin.SignIns;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.Role;
import org.envalira.input.Refusal;
import org.envalira.language.Language;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Accounts that need no password, and have tokens that anyone can guess. Outside the demo this bean does not exist. */
@Service
@Profile("demo")
@Transactional
@RequiredArgsConstructor
public class DemoAccounts {
    private final AccountRepository accounts;
    private final Credentials credentials;
    private final Organisations organisations;
    private final SignIns signIns;

    public void create(@Nullable Organisation organisation, Role role, String name, Language language) {
        String code = organisation == null ? null : organisation.code();
        Account account = new Account(email(code, role), name, code, role, language);
        account.join();
        accounts.save(account);
        String token = "demo-" + (code == null ? "" : code + "-") + role.code();
        credentials.issue(account, CredentialKind.TOKEN, token, token);
    }

    public Actor actor(@Nullable String organisation, Role role) {
        return find(organisation, role).actor(organisations);
    }

    public Credentials.Issued signIn(@Nullable String organisation, Role role, String device) {
        return signIns.start(find(organisation, role), device);
    }

    private Account find(@Nullable String organisation, Role role) {
        return accounts.findByEmail(email(organisation, role))
                .filter(Account::isActive)
                .orElseThrow(Refusal::missing);
    }

    private static String email(@Nullable String organisation, Role role) {
        return role.code() + "@" + requireNonNullElse(organisation, "envalira") + ".example";
    }
}
