package org.envalira.directory.contact;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.envalira.directory.Organisation;
import org.envalira.mail.Recipient;

/** One organisation's contacts on one day: who is there, and who stands in for who is not. */
record Roster(List<Contact> contacts, LocalDate day) {
    /** Who is reached at a level. Where that is nobody, the next level up; empty when there is none above either. */
    List<Recipient> from(int level) {
        return IntStream.rangeClosed(level, ContactDetails.LEVELS)
                .mapToObj(this::at)
                .filter(reached -> !reached.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    List<Integer> emptyLevels() {
        return IntStream.rangeClosed(1, ContactDetails.LEVELS)
                .filter(level -> at(level).isEmpty())
                .boxed()
                .toList();
    }

    private List<Recipient> at(int level) {
        return contacts.stream()
                .filter(contact -> contact.details().level() == level)
                .flatMap(contact -> standingFor(contact).stream())
                .map(contact -> contact.details().recipient())
                .distinct()
                .toList();
    }

    /** A deputy who is away too hands on to their own; two who stand in for each other leave nobody. */
    Optional<Contact> standingFor(Contact contact) {
        Optional<Contact> next = Optional.of(contact);
        for (int asked = 0; asked <= contacts.size() && next.isPresent(); asked++) {
            if (!next.get().isAbsentOn(day)) {
                return next;
            }
            next = deputyOf(next.get());
        }
        return Optional.empty();
    }

    /** Whoever the list does not have, by address, is taken to be there. Empty for one who is away with no deputy present. */
    Optional<Recipient> standingFor(Recipient person) {
        return contacts.stream()
                .filter(contact ->
                        contact.details().email().equalsIgnoreCase(person.address()) && contact.isAbsentOn(day))
                .findFirst()
                .map(away -> standingFor(away).map(deputy -> deputy.details().recipient()))
                .orElse(Optional.of(person));
    }

    private Optional<Contact> deputyOf(Contact contact) {
        return contacts.stream()
                .filter(other -> other.id().equals(contact.deputyId()))
                .findFirst();
    }

    ContactView view(Contact contact, Organisation organisation) {
        LocalDate from = contact.absentFrom();
        if (from == null
                || (contact.absentUntil() != null && contact.absentUntil().isBefore(day))) {
            return ContactView.of(contact.id(), organisation, contact.details(), null);
        }
        boolean now = contact.isAbsentOn(day);
        String deputy = (now ? standingFor(contact) : deputyOf(contact))
                .map(other -> other.details().name())
                .orElse(null);
        return ContactView.of(
                contact.id(),
                organisation,
                contact.details(),
                new ContactView.Absence(from, contact.absentUntil(), now, deputy));
    }
}
