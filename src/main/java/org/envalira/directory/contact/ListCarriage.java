package org.envalira.directory.contact;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.WordForManagers;
import org.envalira.input.EmailAddresses;
import org.envalira.input.Refusal;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Packs a country's contact list for the paired installation, and takes in that one's. Whoever calls has checked who may. */
@Service
@Transactional
@RequiredArgsConstructor
public class ListCarriage {
    private final SentLists lists;
    private final Organisations organisations;
    private final ApplicationEventPublisher events;
    private final AuditLog log;

    public CarriedLists pack(Organisation peer) {
        Optional<SentList> acknowledged = lists.findByCountryOrderByNumber(peer.country()).stream()
                .filter(list -> list.acknowledgedAt() != null)
                .reduce((earlier, later) -> later);
        return new CarriedLists(
                lists.findFirstByCountryOrderByNumberDesc(
                                organisations.partnerOf(peer.country()).country())
                        .map(list -> new CarriedLists.Latest(
                                list.id(),
                                list.sentAt(),
                                list.lines().stream()
                                        .map(line -> new CarriedLists.Listed(
                                                line.contactId(), line.organisation(), line.details()))
                                        .toList()))
                        .orElse(null),
                acknowledged.map(SentList::id).orElse(null),
                acknowledged.map(SentList::acknowledgedAt).orElse(null));
    }

    /** Whether it is later than the last that came. */
    public boolean isNew(Organisation peer, CarriedLists.Latest told) {
        return lists.findById(told.id()).isEmpty()
                && lists.findFirstByCountryOrderByNumberDesc(peer.country())
                        .filter(last -> last.sentAt().isAfter(told.sentAt()))
                        .isEmpty();
    }

    public void receive(Organisation peer, CarriedLists told) {
        Organisation own = organisations.partnerOf(peer.country());
        Author author = new Author(null, peer.code());
        CarriedLists.Latest latest = told.latest();
        if (latest != null && isNew(peer, latest)) {
            List<String> theirs = organisations.of(peer.country()).stream()
                    .map(Organisation::code)
                    .toList();
            if (!latest.contacts().stream()
                    .allMatch(contact -> theirs.contains(contact.organisation())
                            && contact.details().level() >= 1
                            && contact.details().level() <= ContactDetails.LEVELS
                            && (contact.details().email().isEmpty()
                                    || EmailAddresses.parse(contact.details().email())
                                            .isPresent()))) {
                throw Refusal.invalid("mail", "parcel.not-its-word");
            }
            lists.save(new SentList(
                            peer.country(),
                            lists.findFirstByCountryOrderByNumberDesc(peer.country())
                                            .map(SentList::number)
                                            .orElse(0)
                                    + 1,
                            latest.sentAt(),
                            latest.contacts().stream()
                                    .map(contact -> new SentList.SentContact(
                                            contact.id(), contact.organisation(), contact.details()))
                                    .toList())
                    .knownAs(latest.id()));
            log.record(author, AuditFact.of(Action.CONTACTS_SENT, latest.id()));
            events.publishEvent(new WordForManagers(
                    own.code(), NoticeContent.of(NoticeKind.CONTACTS, ListExchange.PAGE, "notice.list-received")));
        }
        Instant at = told.acknowledgedAt();
        SentList ours = told.acknowledged() == null
                ? null
                : lists.findById(told.acknowledged()).orElse(null);
        if (at != null && ours != null && ours.country().equals(own.country()) && ours.acknowledgedAt() == null) {
            ours.acknowledge(at);
            log.record(author, AuditFact.of(Action.CONTACTS_ACKNOWLEDGED, ours.id()));
            events.publishEvent(new WordForManagers(
                    own.code(), NoticeContent.of(NoticeKind.CONTACTS, ListExchange.PAGE, "notice.list-acknowledged")));
        }
    }
}
