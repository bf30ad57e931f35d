package org.envalira.directory.contact;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.directory.Actor;
import org.envalira.directory.PersonErased;
import org.envalira.input.Faults;
import org.envalira.input.Ids;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.mail.Outbox;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A manager keeps the organisation's contacts. */
@Service
@Transactional
@RequiredArgsConstructor
public class ContactEditor {
    static final int MOST = 200;

    private record Checked(
            ContactRequest request,
            ContactDetails details,
            @Nullable UUID deputy) {}

    private final ContactRepository contacts;
    private final Versions versions;
    private final Outbox outbox;
    private final AuditLog log;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    public ContactView add(Actor actor, Input<ContactRequest> input) {
        actor.requireKeeperOfContacts();
        if (own(actor.code()).size() >= MOST) {
            throw Refusal.conflict("contact.too-many", MOST);
        }
        Checked checked = input.valid((request, faults) -> check(actor, request, null, faults));
        return save(actor, new Contact(actor.code(), checked.details()), checked);
    }

    /** Fields that are left out keep their values. */
    public ContactView change(Actor actor, UUID id, Input<ContactRequest> input) {
        Contact contact = find(actor, id);
        Checked checked =
                input.withDefaults(contact.asRequest()).valid((request, faults) -> check(actor, request, id, faults));
        if (!checked.details().email().equals(contact.details().email())) {
            outbox.forget(contact.organisation(), contact.details().email());
        }
        return save(actor, contact, checked);
    }

    /** What the form for a change starts with. */
    @Transactional(readOnly = true)
    public ContactRequest current(Actor actor, UUID id) {
        return find(actor, id).asRequest();
    }

    ContactDetails details(Actor actor, ContactRequest request, Faults faults) {
        String country = actor.organisation().country();
        return request.details(country, versions.languageOf(country), faults);
    }

    /** The id is that of the contact which is being changed, if one is. */
    private Checked check(Actor actor, ContactRequest request, @Nullable UUID id, Faults faults) {
        ContactDetails details = details(actor, request, faults);
        List<Contact> others = own(actor.code()).stream()
                .filter(other -> !other.id().equals(id))
                .toList();
        if (others.stream()
                .anyMatch(other -> other.details().email().equals(details.email())
                        && other.details().level() == details.level())) {
            faults.fault("email", "contact.twice");
        }
        request.checkAbsence(faults);
        UUID deputy = faults.lookUp(
                "deputy",
                request.deputy(),
                typed -> Ids.parse(typed)
                        .filter(known ->
                                others.stream().anyMatch(other -> other.id().equals(known))),
                Phrase.of("contact.bad-deputy"));
        return new Checked(request, details, deputy);
    }

    private ContactView save(Actor actor, Contact contact, Checked checked) {
        contact.change(
                checked.details(),
                checked.request().absentFrom(),
                checked.request().absentUntil(),
                checked.deputy());
        contacts.save(contact);
        log.record(actor.author(), AuditFact.of(Action.CONTACT_SAVED, contact.id()));
        return new Roster(own(actor.code()), LocalDate.now(clock)).view(contact, actor.organisation());
    }

    /** Also from the lists that were sent, and from the record of who was told. */
    public void erase(Actor actor, UUID id) {
        Contact contact = find(actor, id);
        removeAddress(actor.author(), actor.code(), contact.details().email());
        events.publishEvent(new PersonErased(actor.code(), contact.details().email()));
        log.record(actor.author(), AuditFact.of(Action.PERSON_ERASED, contact.id()));
    }

    public void remove(Actor actor, UUID id) {
        remove(actor.author(), find(actor, id));
    }

    /** When a person's address changes, so does that of the contacts that they are. */
    public void changeAddress(Author author, String organisation, String before, String after) {
        own(organisation).stream()
                .filter(contact -> contact.details().email().equals(before))
                .forEach(contact -> {
                    contact.changeAddress(after);
                    log.record(author, AuditFact.of(Action.CONTACT_SAVED, contact.id()));
                });
    }

    /** When a person leaves, being a contact must not keep their mail coming. */
    public void removeAddress(Author author, String organisation, String email) {
        own(organisation).stream()
                .filter(contact -> contact.details().email().equals(email))
                .forEach(contact -> remove(author, contact));
    }

    private void remove(Author author, Contact contact) {
        contacts.delete(contact);
        own(contact.organisation()).forEach(other -> other.forgetDeputy(contact.id()));
        if (own(contact.organisation()).stream()
                .noneMatch(other ->
                        other.details().email().equals(contact.details().email()))) {
            outbox.forget(contact.organisation(), contact.details().email());
        }
        log.record(author, AuditFact.of(Action.CONTACT_REMOVED, contact.id()));
    }

    /** The organisation's addresses that the mail server refuses. */
    @Transactional(readOnly = true)
    public Set<String> bouncing(Actor actor) {
        return actor.isManager() ? outbox.bouncing(actor.code()) : Set.of();
    }

    List<Contact> own(String organisation) {
        return contacts.of(List.of(organisation));
    }

    private Contact find(Actor actor, UUID id) {
        Contact contact = contacts.findByIdAndOrganisation(id, actor.code()).orElseThrow(Refusal::missing);
        actor.requireKeeperOfContacts();
        return contact;
    }
}
