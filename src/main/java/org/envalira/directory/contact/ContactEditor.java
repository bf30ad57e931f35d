package org.envalira.directory.contact;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.directory.Actor;
import org.envalira.directory.PersonErased;
import org.envalira.input.Form;
import org.envalira.input.Ids;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.mail.Outbox;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A manager keeps the organisation's contacts. */
@Service
@Transactional
@RequiredArgsConstructor
public class ContactEditor {
    static final int MOST = 200;

    private final ContactRepository contacts;
    private final Agreement agreement;
    private final Outbox outbox;
    private final AuditLog log;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    public ContactView add(Actor actor, Form form) {
        actor.requireKeeperOfContacts();
        if (own(actor.code()).size() >= MOST) {
            throw Refusal.conflict("contact.too-many", MOST);
        }
        return save(actor, new Contact(actor.code(), details(actor, form)), form);
    }

    /** Fields that are left out keep their values. */
    public ContactView change(Actor actor, String id, Form form) {
        Contact contact = find(actor, id);
        form.defaults(valuesOf(contact));
        ContactDetails details = details(actor, form);
        if (!details.email().equals(contact.details.email())) {
            outbox.forget(contact.organisation, contact.details.email());
        }
        contact.details = details;
        return save(actor, contact, form);
    }

    /** What the form for a change starts with. */
    @Transactional(readOnly = true)
    public Form values(Actor actor, String id) {
        return valuesOf(find(actor, id));
    }

    private static Form valuesOf(Contact contact) {
        ContactDetails details = contact.details;
        return new Form()
                .with("name", details.name())
                .with("function", details.jobTitle())
                .with("email", details.email())
                .with("phone", details.phone())
                .with("language", details.language())
                .with("level", details.level())
                .with("absentFrom", contact.absentFrom)
                .with("absentUntil", contact.absentUntil)
                .with("deputy", contact.deputyId);
    }

    ContactDetails details(Actor actor, Form form) {
        return ContactDetails.from(form, agreement.country(actor.organisation().country()));
    }

    private ContactView save(Actor actor, Contact contact, Form form) {
        List<Contact> others = own(actor.code()).stream()
                .filter(other -> !other.id.equals(contact.id))
                .toList();
        if (others.stream()
                .anyMatch(other -> other.details.email().equals(contact.details.email())
                        && other.details.level() == contact.details.level())) {
            form.fault("email", "contact.twice");
        }
        contact.absentFrom = form.date("absentFrom");
        contact.absentUntil = form.date("absentUntil");
        if (contact.absentUntil != null && contact.absentFrom == null) {
            form.fault("absentFrom", "contact.absence-without-start");
        } else if (contact.absentUntil != null && contact.absentUntil.isBefore(contact.absentFrom)) {
            form.fault("absentUntil", "contact.absence-backwards");
        }
        contact.deputyId = form.parsed(
                "deputy",
                typed -> Ids.parse(typed).filter(id -> others.stream().anyMatch(other -> other.id.equals(id))),
                Phrase.of("contact.bad-deputy"));
        form.check();
        contacts.save(contact);
        log.record(actor.author(), AuditFact.of(Action.CONTACT_SAVED, contact.id));
        return new Roster(own(actor.code()), LocalDate.now(clock)).view(contact, actor.organisation());
    }

    /** Also from the lists that were sent, and from the record of who was told. */
    public void erase(Actor actor, String id) {
        Contact contact = find(actor, id);
        removeAddress(actor.author(), actor.code(), contact.details.email());
        events.publishEvent(new PersonErased(actor.code(), contact.details.email()));
        log.record(actor.author(), AuditFact.of(Action.PERSON_ERASED, contact.id));
    }

    public void remove(Actor actor, String id) {
        remove(actor.author(), find(actor, id));
    }

    /** When a person leaves, being a contact must not keep their mail coming. */
    public void removeAddress(Author author, String organisation, String email) {
        own(organisation).stream()
                .filter(contact -> contact.details.email().equals(email))
                .forEach(contact -> remove(author, contact));
    }

    private void remove(Author author, Contact contact) {
        contacts.delete(contact);
        own(contact.organisation).stream()
                .filter(other -> contact.id.equals(other.deputyId))
                .forEach(other -> other.deputyId = null);
        if (own(contact.organisation).stream()
                .noneMatch(other -> other.details.email().equals(contact.details.email()))) {
            outbox.forget(contact.organisation, contact.details.email());
        }
        log.record(author, AuditFact.of(Action.CONTACT_REMOVED, contact.id));
    }

    /** The organisation's addresses that the mail server refuses. */
    @Transactional(readOnly = true)
    public Set<String> bouncing(Actor actor) {
        return actor.isManager() ? outbox.bouncing(actor.code()) : Set.of();
    }

    List<Contact> own(String organisation) {
        return contacts.of(List.of(organisation));
    }

    private Contact find(Actor actor, String id) {
        Contact contact =
                contacts.findByIdAndOrganisation(Ids.of(id), actor.code()).orElseThrow(Refusal::missing);
        actor.requireKeeperOfContacts();
        return contact;
    }
}
