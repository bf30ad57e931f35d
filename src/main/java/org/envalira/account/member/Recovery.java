package org.envalira.account.member;

import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.Notifier;
import org.envalira.account.factor.Factors;
import org.envalira.account.request.NewMember;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.Role;
import org.envalira.directory.WordForManagers;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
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
        Organisation organisation = organisations
                .find(code)
                .orElseThrow(() -> Refusal.invalid("organisation", "field.not-an-organisation"));
        Input<NewMember> manager = Input.of(new NewMember(email, email, null));
        Optional<Account> known =
                accounts.findByEmail(manager.valid().email()).filter(account -> code.equals(account.organisation()));
        notifier.tellManagers(new WordForManagers(
                code,
                NoticeContent.naming(
                        NoticeKind.ACCOUNTS,
                        "/log",
                        "notice.manager-recovered",
                        organisation.name(),
                        manager.valid().email())));
        known.ifPresent(factors::lockOut);
        Invitations.Invitation invitation = invitations.inviteManager(Author.SERVER, organisation, manager);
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
