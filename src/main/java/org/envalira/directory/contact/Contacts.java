package org.envalira.directory.contact;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.mail.Recipient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Who sees which contacts, and whom a notice reaches. */
@Service
@Transactional(readOnly = true)
@RequiredArgsConstructor
public class Contacts {
    private final ContactRepository contacts;
    private final SentLists lists;
    private final Organisations organisations;
    private final Versions versions;
    private final Clock clock;

    /** Its own country's as they are now, competitors aside; the other country's as they were last sent. */
    public List<ContactView> visibleTo(Actor actor) {
        Organisation own = actor.member();
        if (own == null || own.furtherBorder() != null) {
            return List.of();
        }
        List<Organisation> near = organisations.of(own.country()).stream()
                .filter(other -> !own.competesWith(other))
                .sorted(Comparator.comparing(other -> !other.equals(own)))
                .toList();
        List<ContactView> visible = new ArrayList<>(of(near));
        lists.findFirstByCountryOrderByNumberDesc(versions.neighbourOf(own.country()))
                .ifPresent(list -> list.lines().stream()
                        .filter(line -> !line.details().email().isEmpty())
                        .forEach(line -> visible.add(line.view(organisations))));
        return visible;
    }

    /** As they are now. No rights are checked here. */
    public List<ContactView> of(List<Organisation> wanted) {
        Map<String, List<Contact>> current = contacts
                .of(wanted.stream().map(Organisation::code).toList())
                .stream()
                .collect(Collectors.groupingBy(contact -> contact.organisation()));
        List<ContactView> visible = new ArrayList<>();
        for (Organisation organisation : wanted) {
            Roster roster = new Roster(current.getOrDefault(organisation.code(), List.of()), LocalDate.now(clock));
            roster.contacts().forEach(contact -> visible.add(roster.view(contact, organisation)));
        }
        return visible;
    }

    public Optional<String> organisationOf(UUID contact) {
        return contacts.findById(contact).map(Contact::organisation);
    }

    /** Empty when nobody is present at that level or above. */
    public List<Recipient> reachedFrom(String organisation, int level) {
        return roster(organisation).from(level);
    }

    /** The same for an administration that is written to. With none kept for it, those on the last list that it sent. */
    public List<Recipient> writtenToAt(Organisation addressee, int level) {
        List<Recipient> kept = reachedFrom(addressee.code(), level);
        return !kept.isEmpty()
                ? kept
                : lists.findFirstByCountryOrderByNumberDesc(addressee.country()).stream()
                        .flatMap(list -> list.lines().stream())
                        .filter(line -> line.organisation().equals(addressee.code())
                                && line.details().level() == level
                                && !line.details().email().isEmpty())
                        .map(line -> line.details().recipient())
                        .toList();
    }

    /** The person, or while the list says that they are away their deputy, if they have one who is there. */
    public Optional<Recipient> standingFor(String organisation, Recipient person) {
        return roster(organisation).standingFor(person);
    }

    /** The levels at which the actor's organisation has nobody today. */
    public List<Integer> emptyLevels(Actor actor) {
        return roster(actor.code()).emptyLevels();
    }

    private Roster roster(String organisation) {
        return new Roster(contacts.of(List.of(organisation)), LocalDate.now(clock));
    }
}
