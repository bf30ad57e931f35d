package org.envalira.complaint;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.EntryKind;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The only way to an entry. */
@Component
@RequiredArgsConstructor
class Entries {
    private static final int BATCH = 200;

    /** The one rule of confidentiality: an entry exists for its readers, while they are parties to its complaint. */
    private static final String READABLE = """
            select e from Entry e join e.readers r join Complaint c on c.id = e.complaintId join c.parties p
            where key(r) = :reader and key(p) = :reader and\s""";

    /** An entry and its complaint, which is locked. */
    record Locked(Complaint complaint, Entry entry) {}

    /** The position in a description of the complaint with this reference. */
    public record Located(
            long serial,
            String reference,
            @Nullable Double latitude,
            @Nullable Double longitude) {}

    private final EntityManager entities;
    private final Complaints complaints;

    /** Oldest first. A merged complaint still shows what was added to it. */
    List<Entry> of(Actor actor, Complaint complaint) {
        return complaint.state() == State.MERGED
                ? readable(actor, "e.origin = :value", complaint.reference())
                : readable(actor, "e.complaintId = :value", complaint.id());
    }

    List<Entry> withSerials(Actor actor, List<Long> serials) {
        return serials.isEmpty() ? List.of() : readable(actor, "e.serial in :value", serials);
    }

    /** The descriptions that give a position or correct one that may, of complaints notified since a day. */
    List<Located> locatedSince(Actor actor, LocalDate day) {
        List<?> serials = entities.createNativeQuery(
                        "select serial from entry where latitude >= -90 union select serial from entry where corrects >= cast(? as uuid) and kind = 'DESCRIPTION'",
                        Long.class)
                .setParameter(1, new UUID(0, 0).toString())
                .getResultList();
        return IntStream.iterate(0, from -> from < serials.size(), from -> from + BATCH)
                .boxed()
                .flatMap(from -> entities
                        .createQuery(
                                READABLE.replace(
                                                "select e from",
                                                "select e.serial, e.origin, e.victim.latitude, e.victim.longitude from")
                                        + "e.serial in :serials and c.deadline.notifiedOn >= :day",
                                Located.class)
                        .setParameter("reader", actor.code())
                        .setParameter("serials", serials.subList(from, Math.min(from + BATCH, serials.size())))
                        .setParameter("day", day)
                        .getResultList()
                        .stream())
                .sorted(Comparator.comparingLong(Located::serial))
                .toList();
    }

    /** The corrections, of whichever entry, that were added to an entry's complaint after it. */
    List<Entry> correctionsAfter(Actor actor, Entry entry) {
        return readable(actor, "e.corrects is not null and e.complaintId = :value", entry.complaintId()).stream()
                .filter(later -> later.serial() > entry.serial())
                .toList();
    }

    /** The entry and the others of its chain of corrections that the actor reads, oldest first. */
    List<Entry> versionsOf(Actor actor, Entry entry) {
        UUID first = firstVersionOf(entry);
        return Stream.concat(
                        find(actor, first).stream(),
                        readable(actor, "e.corrects is not null and e.complaintId = :value", entry.complaintId())
                                .stream()
                                .filter(other -> !other.id().equals(first)
                                        && firstVersionOf(other).equals(first)))
                .toList();
    }

    /** Follows corrections back to where they began. Release 0.1 let an entry point to one of another kind, which corrects nothing. */
    UUID firstVersionOf(Entry entry) {
        return entry.corrects() == null
                ? entry.id()
                : entities
                        .createQuery("from Entry where id = :id and kind = :kind", Entry.class)
                        .setParameter("id", entry.corrects())
                        .setParameter("kind", entry.kind())
                        .getResultList()
                        .stream()
                        .findFirst()
                        .map(this::firstVersionOf)
                        .orElse(entry.id());
    }

    Optional<Entry> find(Actor actor, UUID id) {
        return readable(actor, "e.id = :value", id).stream().findFirst();
    }

    Entry get(Actor actor, UUID id) {
        return find(actor, id).orElseThrow(Refusal::missing);
    }

    Locked getForChange(Actor actor, UUID id) {
        Entry entry = get(actor, id);
        Complaint complaint = complaints.lock(actor, complaints.of(actor, entry));
        entities.refresh(entry);
        if (!entry.isReadBy(actor.code())) {
            throw Refusal.missing();
        }
        return entry.complaintId() == complaint.id() ? new Locked(complaint, entry) : getForChange(actor, id);
    }

    private List<Entry> readable(Actor actor, String condition, Object value) {
        return entities.createQuery(READABLE + condition + " order by e.serial", Entry.class)
                .setParameter("reader", actor.code())
                .setParameter("value", value)
                .getResultList();
    }

    void add(Entry entry) {
        entities.persist(entry);
    }

    /** For what a step does to all entries, whoever reads them. Nothing is handed back. */
    void changeAll(Complaint complaint, Consumer<Entry> change) {
        entities.createQuery("from Entry where complaintId = :id", Entry.class)
                .setParameter("id", complaint.id())
                .getResultList()
                .forEach(change);
    }

    /** Whoever reads them. */
    boolean hasAny(Complaint complaint, List<EntryKind> kinds) {
        return entities.createQuery("select count(*) from Entry where complaintId = :id and kind in :kinds", Long.class)
                        .setParameter("id", complaint.id())
                        .setParameter("kinds", kinds)
                        .getSingleResult()
                > 0;
    }

    /** For checking them against the log, wherever a merge has moved them. */
    void forAllAddedTo(Complaint complaint, Consumer<Entry> check) {
        entities.createQuery("from Entry where origin = :reference", Entry.class)
                .setParameter("reference", complaint.reference())
                .getResultList()
                .forEach(check);
    }

    /** Whoever reads it. */
    boolean exists(UUID id) {
        return !entities.createQuery("select serial from Entry where id = :id", Long.class)
                .setParameter("id", id)
                .getResultList()
                .isEmpty();
    }

    void remove(Entry entry) {
        entities.remove(entry);
    }

    /** Whoever reads them. What is made of it must be cut to one party. */
    Onward onward(Complaint complaint) {
        return new Onward(
                complaint,
                !complaint.isForwarded()
                        ? List.of()
                        : entities.createQuery("""
                from Entry e where e.complaintId = :id and (e.kind = SITE_CHECK or e.corrects is not null or e.id in :texts
                or e.id in (select later.corrects from Entry later where later.complaintId = :id)
                or exists (select 1 from e.consents word where key(word) <> :all)) order by e.serial""", Entry.class)
                                .setParameter("id", complaint.id())
                                .setParameter("texts", Onward.textsOfFailure(complaint))
                                .setParameter("all", OrganisationAdministration.NAMED_OPERATORS)
                                .getResultList());
    }

    /** Of several complaints, oldest first: the site checks, the corrections, and some texts. */
    List<Entry> forExport(Actor actor, List<Long> complaintIds, List<UUID> texts) {
        return entities.createQuery(
                        READABLE
                                + "e.complaintId in :ids and (e.kind = SITE_CHECK or e.corrects is not null or e.id in :texts) order by e.serial",
                        Entry.class)
                .setParameter("reader", actor.code())
                .setParameter("ids", complaintIds)
                .setParameter("texts", texts)
                .getResultList();
    }
}
