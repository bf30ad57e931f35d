package org.envalira.account.member;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.AccountState;
import org.envalira.account.AccountView;
import org.envalira.account.Colleagues;
import org.envalira.account.HandlerLeft;
import org.envalira.account.factor.Factors;
import org.envalira.account.request.RoleChoice;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.directory.Actor;
import org.envalira.directory.PersonErased;
import org.envalira.directory.Role;
import org.envalira.directory.contact.ContactEditor;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.mail.Outbox;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An organisation's accounts, as its managers run them and its other members know them. */
@Service
@Transactional
public class Members {
    private final AccountRepository accounts;

    private final ContactEditor contacts;
    private final Outbox outbox;
    private final AuditLog log;
    private final Factors factors;
    private final ApplicationEventPublisher events;

    Members(
            AccountRepository accounts,
            ContactEditor contacts,
            Outbox outbox,
            AuditLog log,
            Factors factors,
            ApplicationEventPublisher events) {
        this.accounts = accounts;

        this.contacts = contacts;
        this.outbox = outbox;
        this.log = log;
        this.factors = factors;
        this.events = events;
    }

    /** All of the actor's own organisation, those who have left too. */
    @Transactional(readOnly = true)
    public Colleagues colleaguesOf(Actor actor) {
        return new Colleagues(accounts.findByOrganisationOrderByName(actor.code()).stream()
                .map(Account::view)
                .toList());
    }

    @Transactional(readOnly = true)
    public List<AccountView> managedBy(Actor actor) {
        actor.requireManager();
        return colleaguesOf(actor).all().stream()
                .filter(member -> member.state() != AccountState.ERASED)
                .toList();
    }

    /** The address of the first manager, while that invitation is open. */
    @Transactional(readOnly = true)
    public Optional<String> firstInvited(Actor actor, String organisation) {
        actor.requireSystem();
        List<Account> members = accounts.findByOrganisationOrderByName(organisation);
        return members.stream().anyMatch(Account::hasJoined)
                ? Optional.empty()
                : members.stream()
                        .filter(account -> account.state() == AccountState.INVITED)
                        .map(Account::email)
                        .findFirst();
    }

    public AccountView changeRole(Actor actor, UUID id, Input<RoleChoice> input) {
        Account account = managed(actor, id);
        Role role = input.valid().role();
        account.changeRole(role);
        requireAManager(actor);
        log.record(actor.author(), AuditFact.of(Action.ACCOUNT_CHANGED, account.id(), role.code()));
        if (role == Role.VIEWER) {
            events.publishEvent(new HandlerLeft(actor, id));
        }
        return account.view();
    }

    /** Ends its sign-ins, tokens, feed, links and mail at once. */
    public AccountView deactivate(Actor actor, UUID id) {
        Account account = managed(actor, id);
        factors.lockOut(account);
        requireAManager(actor);
        outbox.forget(actor.code(), account.email());
        contacts.removeAddress(actor.author(), actor.code(), account.email());
        events.publishEvent(new HandlerLeft(actor, id));
        log.record(actor.author(), AuditFact.of(Action.ACCOUNT_DEACTIVATED, account.id()));
        return account.view();
    }

    /** The history then shows that somebody acted, and no longer who. */
    public AccountView erase(Actor actor, UUID id) {
        Account account = managed(actor, id);
        if (account.state() != AccountState.DEACTIVATED) {
            throw Refusal.conflict("account.not-deactivated");
        }
        events.publishEvent(new PersonErased(actor.code(), account.email()));
        account.erase();
        log.record(actor.author(), AuditFact.of(Action.PERSON_ERASED, account.id()));
        return account.view();
    }

    private Account managed(Actor actor, UUID id) {

        Account account = accounts.lockAll(actor.code()).stream()
                .filter(member -> member.id().equals(id) && member.state() != AccountState.ERASED)
                .findFirst()
                .orElseThrow(Refusal::missing);
        actor.requireManager();
        return account;
    }

    private void requireAManager(Actor actor) {
        if (accounts.findByOrganisationOrderByName(actor.code()).stream()
                .noneMatch(member -> member.isActive() && member.role() == Role.MANAGER)) {
            throw Refusal.conflict("account.last-manager");
        }
    }
}
