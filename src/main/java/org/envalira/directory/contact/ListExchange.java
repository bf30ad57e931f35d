package org.envalira.directory.contact;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.Peers;
import org.envalira.directory.PersonErased;
import org.envalira.directory.WordForManagers;
import org.envalira.input.Refusal;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The administrations send each other their countries' contacts, and acknowledge them (article 4). */
@Service
@Transactional
@RequiredArgsConstructor
public class ListExchange {
    static final String PAGE = "/contacts/lists";

    /** A list that was sent, with what changed since the one before. */
    public record Sending(
            UUID id,
            String country,
            int number,
            Instant sentAt,
            @Nullable Instant acknowledgedAt,
            int contacts,
            List<ListChange> changes) {}

    /**
     * Both directions, newest first.
     *
     * @param unsent how the country's contacts have changed since they were last sent
     */
    public record Exchange(
            Organisation neighbour, List<ListChange> unsent, List<Sending> sent, List<Sending> received) {
        public boolean awaitsAcknowledgement() {
            return !received.isEmpty() && received.get(0).acknowledgedAt() == null;
        }
    }

    private final SentLists lists;
    private final ContactRepository contacts;
    private final Organisations organisations;
    private final Peers peers;
    private final Versions versions;
    private final ApplicationEventPublisher events;
    private final AuditLog log;
    private final Clock clock;

    @Transactional(readOnly = true)
    public Exchange of(Actor actor) {
        String country = countryOf(actor);
        return new Exchange(
                organisations.partnerOf(country),
                ListChange.between(lastSent(country), current(country), organisations),
                history(country),
                history(versions.neighbourOf(country)));
    }

    /** When the other country's contacts that the actor sees were sent. */
    @Transactional(readOnly = true)
    public Optional<Instant> lastReceivedAt(Actor actor) {
        return lists.findFirstByCountryOrderByNumberDesc(
                        versions.neighbourOf(actor.organisation().country()))
                .map(list -> list.sentAt());
    }

    public Sending send(Actor actor) {
        String country = countryOf(actor);
        actor.requireKeeperOfContacts();
        peers.requireNotThere(actor.organisation());
        List<SentList.SentContact> lines = current(country);

        int number = lists.findFirstByCountryOrderByNumberDesc(country)
                        .map(last -> last.number())
                        .orElse(0)
                + 1;
        SentList list = lists.save(new SentList(country, number, clock.instant(), lines));
        log.record(actor.author(), AuditFact.of(Action.CONTACTS_SENT, list.id()));
        tell(organisations.partnerOf(country), "notice.list-received");
        return history(country).get(0);
    }

    public Sending acknowledge(Actor actor, UUID id) {
        SentList list =
                lists.findById(id).filter(any -> actor.isAdministration()).orElseThrow(Refusal::missing);
        actor.requireHandler();
        peers.requireNotThere(actor.organisation());
        if (list.country().equals(countryOf(actor))) {
            throw Refusal.forbidden("lists.own");
        }
        if (list.acknowledgedAt() != null) {
            throw Refusal.conflict("lists.acknowledged-already");
        }
        list.acknowledge(clock.instant());
        log.record(actor.author(), AuditFact.of(Action.CONTACTS_ACKNOWLEDGED, list.id()));
        tell(organisations.administrationOf(list.country()), "notice.list-acknowledged");
        return history(list.country()).stream()
                .filter(sending -> sending.id().equals(list.id()))
                .findFirst()
                .orElseThrow();
    }

    /** The contacts on a list of either direction. Empty if the id is none's, or the actor is no administration. */
    @Transactional(readOnly = true)
    public Optional<List<ContactView>> contactsOn(Actor actor, UUID id) {
        return lists.findById(id)
                .filter(any -> actor.isAdministration())
                .map(list -> list.lines().stream()
                        .filter(line -> !line.details().email().isEmpty())
                        .map(line -> line.view(organisations))
                        .toList());
    }

    private void tell(Organisation administration, String key) {
        if (peers.isThere(administration) && peers.isDirect()) {
            return;
        }
        events.publishEvent(
                new WordForManagers(administration.code(), NoticeContent.of(NoticeKind.CONTACTS, PAGE, key)));
    }

    private static String countryOf(Actor actor) {
        actor.requireAdministration();
        return actor.organisation().country();
    }

    private List<SentList.SentContact> current(String country) {
        List<String> codes =
                organisations.of(country).stream().map(Organisation::code).toList();
        return contacts.of(codes).stream()
                .sorted(Comparator.comparing(contact -> codes.indexOf(contact.organisation())))
                .map(contact -> new SentList.SentContact(contact.id(), contact.organisation(), contact.details()))
                .toList();
    }

    private List<SentList.SentContact> lastSent(String country) {
        return lists.findFirstByCountryOrderByNumberDesc(country)
                .map(list -> list.lines())
                .orElse(List.of());
    }

    private List<Sending> history(String country) {
        List<Sending> history = new ArrayList<>();
        List<SentList.SentContact> before = List.of();
        for (SentList list : lists.findByCountryOrderByNumber(country)) {
            history.add(
                    0,
                    new Sending(
                            list.id(),
                            country,
                            list.number(),
                            list.sentAt(),
                            list.acknowledgedAt(),
                            list.lines().size(),
                            ListChange.between(before, list.lines(), organisations)));
            before = list.lines();
        }
        return history;
    }

    @EventListener
    public void forget(PersonErased person) {
        for (SentList list : lists.findByCountryOrderByNumber(
                organisations.get(person.organisation()).country())) {
            list.lines()
                    .replaceAll(line -> line.organisation().equals(person.organisation())
                                    && line.details().email().equals(person.email())
                            ? new SentList.SentContact(
                                    line.contactId(),
                                    line.organisation(),
                                    new ContactDetails(
                                            PersonErased.NAME,
                                            "",
                                            "",
                                            "",
                                            line.details().language(),
                                            line.details().level()))
                            : line);
        }
    }
}
