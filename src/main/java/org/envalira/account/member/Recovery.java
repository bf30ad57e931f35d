package org.envalira.account.member;

import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.Notifier;
import org.envalira.account.factor.Factors;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.Role;
import org.envalira.directory.WordForManagers;
import org.envalira.input.EmailAddresses;
import org.envalira.input.Form;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The way back in for an organisation, or the system administrator, that is locked out. Only a command on the server leads here. */
@Service
@Transactional
@RequiredArgsConstructor
public class Recovery {

    private final AccountRepository accounts;
    private final Invitations invitations;
    private final Factors factors;
    private final Setup setup;
    private final Organisations organisations;
    private final Notifier notifier;
    private final AuditLog log;

    /** Gives a manager's invitation. The organisation's log and inbox show for good that this was done. */
    public String ofOrganisation(String code, String email) {
        Form form = new Form().with("organisation", code).with("email", email).with("name", email);
        Optional<Organisation> organisation = organisations.from(form, "organisation");
        Optional<Account> known = accounts.findByEmail(EmailAddresses.from(form, "email"))
                .filter(account -> code.equals(account.organisation()));
        form.check();
        notifier.tellManagers(
                new WordForManagers(code, NoticeContent.of(NoticeKind.ACCOUNTS, "/log", "notice.recovered")));
        known.ifPresent(factors::lockOut);
        Invitations.Invitation invitation =
                invitations.invite(Author.SERVER, organisation.orElseThrow(), Role.MANAGER, form);
        log.record(
                Author.chainOf(code),
                Author.SERVER,
                AuditFact.of(Action.RECOVERED, invitation.account().id()));
        return invitation.link();
    }

    /** Gives a new set-up link. */
    public String ofSystem() {
        accounts.findByRole(Role.SYSTEM).forEach(factors::lockOut);
        log.record(Author.SERVER, AuditFact.of(Action.RECOVERED, Role.SYSTEM.code()));
        return setup.newLink().orElseThrow();
    }
}
