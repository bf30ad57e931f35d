package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import java.security.SecureRandom;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Peers;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The only way to a complaint. Each query asks for the actor's organisation among the parties. */
@Component
@RequiredArgsConstructor
class Complaints {
    private final EntityManager entities;
    private final Peers peers;

    /** The condition has one parameter, {@code :wanted}. */
    private Stream<Complaint> readable(String reader, String condition, Object wanted) {
        return entities
                .createQuery(
                        "select c from Complaint c join c.parties p where " + condition + " and key(p) = :reader",
                        Complaint.class)
                .setParameter("wanted", wanted)
                .setParameter("reader", reader)
                .getResultList()
                .stream();
    }

    Optional<Complaint> find(Actor actor, Reference reference) {
        return find(actor.code(), reference);
    }

    Optional<Complaint> find(String party, Reference reference) {
        return readable(party, "c.reference = :wanted", reference.text()).findFirst();
    }

    List<Complaint> withLettersDueTo(String party) {
        return readable(party, "p.news.latestNews - p.news.toldNews > :wanted", 0)
                .toList();
    }

    /** The references that some organisations have given complaints of one party's, if those were open on a day or since. */
    Map<String, List<String>> ownReferences(String party, List<String> givers, LocalDate since) {
        return entities
                .createQuery("""
                select given.ownReference, c.reference from Complaint c join c.parties p join c.parties given
                where key(p) = :party and key(given) in :givers and given.ownReference is not null
                and (c.deadline.endedOn is null or c.deadline.endedOn >= :since)""", Object[].class)
                .setParameter("party", party)
                .setParameter("givers", givers)
                .setParameter("since", since)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(
                        row -> (String) row[0], Collectors.mapping(row -> (String) row[1], Collectors.toList())));
    }

    /** In the order of the ids. */
    List<Complaint> withIds(Actor actor, List<Long> ids) {
        Map<Long, Complaint> found = readable(actor.code(), "c.id in :wanted", ids)
                .collect(Collectors.toMap(complaint -> complaint.id(), complaint -> complaint));
        return ids.stream()
                .filter(found::containsKey)
                .map(id -> requireNonNull(found.get(id)))
                .toList();
    }

    Map<String, String> titles(Actor actor, Collection<String> references) {
        return readable(actor.code(), "c.reference in :wanted", references)
                .collect(Collectors.toMap(
                        complaint -> complaint.reference(),
                        complaint -> complaint.subject().title()));
    }

    Complaint get(Actor actor, Reference reference) {
        return find(actor, reference).orElseThrow(Refusal::missing);
    }

    Complaint of(Actor actor, Entry entry) {
        return withIds(actor, List.of(entry.complaintId())).stream().findFirst().orElseThrow(Refusal::missing);
    }

    Complaint getForChange(Actor actor, Reference reference) {
        return lock(actor, get(actor, reference));
    }

    /** For a change to two complaints. The older is always locked first, so that two such changes cannot wait on each other. */
    Complaint getForChange(Actor actor, Reference reference, @Nullable Reference other) {
        Complaint complaint = get(actor, reference);
        Optional.ofNullable(other)
                .flatMap(second -> find(actor, second))
                .filter(second -> second.id() < complaint.id())
                .ifPresent(this::lock);
        return lock(actor, complaint);
    }

    /** Whoever changes a complaint or one of its entries holds its row: of two at once, the second sees what the first did. */
    Complaint lock(Actor actor, Complaint complaint) {
        lock(complaint);
        if (complaint.sideOf(actor.code()).isEmpty()) {
            throw Refusal.missing();
        }
        Actor.Letter letter = actor.letter();
        if (complaint.carried()
                && letter != null
                && !letter.recordedBy().country().equals(actor.organisation().country())) {
            peers.requireNotThere(actor.organisation());
            // The two are no longer paired. With a step that the other side does not have, it has to finish by hand.
            complaint.carry(false);
        }
        return complaint;
    }

    /** Whether parcels carry it now. */
    boolean isCarried(Complaint complaint) {
        return complaint.carried() && peers.peer().isPresent();
    }

    boolean exists(String reference) {
        return !entities.createQuery("select id from Complaint where reference = :reference", Long.class)
                .setParameter("reference", reference)
                .getResultList()
                .isEmpty();
    }

    void lock(Complaint complaint) {
        entities.flush();
        entities.createNativeQuery("select id from complaint where id = ? for update")
                .setParameter(1, complaint.id())
                .getResultList();
        entities.refresh(complaint);
    }

    void add(Complaint complaint) {
        entities.persist(complaint);
    }

    /** Random, since a counter would tell how many complaints others have made. */
    String newReference(String country, int year) {
        SecureRandom random = new SecureRandom();
        while (true) {
            String reference = String.format(Locale.ROOT, "%s-%d-%06d", country, year, random.nextInt(1_000_000));
            if (!exists(reference)) {
                return reference;
            }
        }
    }
}
