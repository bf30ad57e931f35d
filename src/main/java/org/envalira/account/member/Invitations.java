package org.envalira.account.member;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.AccountView;
import org.envalira.account.Notifier;
import org.envalira.account.Presences;
import org.envalira.account.request.NewInvitation;
import org.envalira.account.request.NewMember;
import org.envalira.account.request.NewPassword;
import org.envalira.account.signin.Credential;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.account.signin.Passwords;
import org.envalira.account.signin.SignIns;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.Organisations;
import org.envalira.directory.Peers;
import org.envalira.directory.Role;
import org.envalira.directory.WordForManagers;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Language;
import org.envalira.language.Phrase;
import org.envalira.mail.BaseUrl;
import org.envalira.mail.MailDraft;
import org.envalira.mail.Outbox;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Accounts are made by invitation only. Whoever is invited chooses their own password, through a one-time link. */
@Service
@Transactional
@RequiredArgsConstructor
public class Invitations {
    /** The link is shown to the inviter too, since mail may be off. */
    public record Invitation(AccountView account, String link, boolean mailed) {
        public Phrase outcome() {
            return mailed
                    ? Phrase.of("invitation.mailed", account.email())
                    : Phrase.of("invitation.made", account.email());
        }
    }

    /** Who a link is for. */
    public record Invitee(AccountView account, Organisation organisation) {}

    private final Presences presences;
    private final Peers peers;
    private final AccountRepository accounts;
    private final Credentials credentials;
    private final SignIns signIns;
    private final Organisations organisations;
    private final Versions versions;
    private final Outbox outbox;
    private final BaseUrl baseUrl;
    private final AuditLog log;
    private final Notifier notifier;

    public Invitation invite(Actor actor, Input<NewInvitation> input) {
        actor.requireManager();
        NewInvitation invitation =
                input.checked((typed, faults) -> checkAddress(typed.member(), actor.organisation(), faults));
        return invite(actor.author(), actor.organisation(), invitation.as().role(), invitation.member());
    }

    /** Once an organisation has had a manager, only its managers invite: else this would be a way into its complaints. */
    public Invitation inviteFirstManager(Actor actor, OrganisationCode code, Input<NewMember> input) {
        Organisation organisation = organisations.existing(code);
        actor.requireSystem();
        peers.requireNotThere(organisation);
        List<Account> members = accounts.lockAll(organisation.code());
        if (members.stream().anyMatch(Account::hasJoined)) {
            throw Refusal.forbidden("invitation.has-manager", organisation);
        }
        Organisation home = organisations.administrationOf(organisation.country());
        if (!organisation.isAdministration() && !presences.of(home.code()).here()) {
            // Until then the other side's staff act for that administration, and would read what the operator tells it.
            throw Refusal.conflict("invitation.administration-first", home);
        }
        Organisation witness = organisation.isAdministration() ? organisations.partnerOf(home.country()) : home;

        members.forEach(earlier -> {
            earlier.deactivate();
            credentials.revokeAll(earlier, CredentialKind.INVITATION);
        });
        Invitation invitation = inviteManager(actor.author(), organisation, input);
        if (presences.of(witness.code()).here()) {
            notifier.tellManagers(new WordForManagers(
                    witness.code(),
                    NoticeContent.naming(
                            NoticeKind.ACCOUNTS,
                            "/contacts",
                            "notice.first-manager-invited",
                            organisation.name(),
                            invitation.account().email())));
        }
        return invitation;
    }

    Invitation inviteManager(Author author, Organisation organisation, Input<NewMember> input) {
        peers.requireNotThere(organisation);
        return invite(
                author,
                organisation,
                Role.MANAGER,
                input.checked((member, faults) -> checkAddress(member, organisation, faults)));
    }

    /** An address that was invited before, or deactivated, is invited anew. An active account is never touched. */
    private void checkAddress(NewMember member, Organisation organisation, Faults faults) {
        if (accounts.findByEmail(member.email())
                .filter(known -> !known.canBeInvitedTo(organisation.code()))
                .isPresent()) {
            faults.fault("email", "account.address-taken");
        }
    }

    private Invitation invite(Author author, Organisation organisation, Role role, NewMember member) {
        Language language = requireNonNullElse(
                member.language(), versions.country(organisation.country()).language());
        Account account = accounts.findByEmail(member.email())
                .orElseGet(() -> new Account(member.email(), member.name(), organisation.code(), role, language));
        account.invite(organisation.code(), member.name(), role, language);
        accounts.save(account);
        credentials.revokeAll(account, CredentialKind.INVITATION);
        String path = "/join/"
                + credentials.issue(account, CredentialKind.INVITATION, "").secret();
        outbox.add(
                organisation.code(),
                account.recipient(),
                new MailDraft(
                        Phrase.of("mail.invitation.subject"),
                        List.of(Phrase.of("mail.invitation", organisation.name(), role)),
                        path,
                        null));
        log.record(
                Author.chainOf(organisation.code()),
                author,
                AuditFact.of(Action.ACCOUNT_INVITED, account.id(), role.code()));
        return new Invitation(account.view(), baseUrl.of(path), outbox.isOn());
    }

    @Transactional(readOnly = true)
    public Invitee invitee(String secret) {
        Account account = credentials.holderOf(link(secret)).orElseThrow();
        return new Invitee(account.view(), account.actor(organisations).organisation());
    }

    public Credentials.Issued accept(String secret, Input<NewPassword> input, String device) {
        Credential link = link(secret);
        Account account = credentials.holderOf(link).orElseThrow();
        credentials.spend(link);
        account.changePassword(Passwords.hash(input.checked(Passwords::check)));
        presences.joining(account.organisation());
        account.join();
        log.record(account.author(), AuditFact.of(Action.ACCOUNT_JOINED, account.id()));
        return signIns.start(account, device);
    }

    private Credential link(String secret) {
        return credentials.find(CredentialKind.INVITATION, secret).orElseThrow(Refusal::missing);
    }
}
