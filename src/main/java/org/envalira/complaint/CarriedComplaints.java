package org.envalira.complaint;

import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.complaint.carried.Carriages;
import org.envalira.complaint.carried.CarriedComplaint;
import org.envalira.complaint.carried.CarriedEntries;
import org.envalira.complaint.carried.CarriedLine;
import org.envalira.complaint.carried.Ledger;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.complaint.view.Reference;
import org.envalira.database.Installation;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Packs a complaint for the paired installation, and takes in what that sends. Whoever calls has checked who may. */
@Service
@RequiredArgsConstructor
public class CarriedComplaints {
    /** Its files are by entry and part: those that the peer has not said that it has. */
    public record Packed(long counter, CarriedComplaint complaint, Map<UUID, Map<String, Upload.Content>> files) {}

    /**
     * A parcel's complaint, as it has come.
     *
     * @param digest of the whole parcel, for the log
     */
    public record Arrived(
            Organisation sender,
            long counter,
            String digest,
            CarriedComplaint complaint,
            Map<UUID, Map<String, Upload>> files) {}

    /**
     * What a parcel would add.
     *
     * @param late whether it, or a later one, has been taken in already
     * @param recalled how many entries it deletes
     */
    public record Brings(
            String reference,
            String title,
            boolean isNew,
            boolean late,
            List<CarriedLine> lines,
            List<CarriedEntries.Own> entries,
            long recalled) {}

    private final Complaints complaints;
    private final ComplaintViews views;
    private final Entries entries;
    private final EntryPacker packer;
    private final EntryMerge entryMerge;
    private final EntryWriter writer;
    private final CarriedChecks checks;
    private final Carriages carriages;
    private final ComplaintRecorder recorder;
    private final LetterTasks letterTasks;
    private final Organisations organisations;
    private final Installation installation;
    private final WritesWithFiles writes;
    private final EntityManager entities;
    private final Versions versions;
    private final Moment.Source time;

    @Transactional
    public Packed pack(Organisation receiver, Reference reference) {
        Actor peer = Actor.ofPeer(receiver);
        Complaint complaint = complaints.getForChange(peer, reference);
        Ledger ledger = carriages.ledgerOf(complaint.id());
        long counter = Math.max(ledger.counter() + 1, time.now().instant().toEpochMilli());
        Packed packed = packed(peer, complaint, ledger, counter);
        // The peer deletes what is gone, and needs its files again if it is passed anew.
        Set<UUID> held = new HashSet<>(ledger.held());
        packed.complaint().entries().gone().forEach(held::remove);
        carriages.keep(complaint.id(), ledger.withCounter(counter).withHeld(held));
        return packed;
    }

    private Packed packed(Actor peer, Complaint complaint, Ledger ledger, long counter) {
        CarriedHistory history = historyOf(complaint, peer.organisation());
        ComplaintView view = views.view(peer, complaint);
        EntryPacker.Packed packed = packer.pack(peer, complaint, history.isOurs());
        CarriedComplaint told = history.told(
                ledger,
                position -> asSeen(view.history().get(position), packed.files().keySet()));
        Map<UUID, Map<String, Upload.Content>> files = new HashMap<>(packed.files());
        files.keySet().removeAll(ledger.held());
        return new Packed(counter, told.withRecurrenceOf(view.recurrenceOf()).withEntries(packed.told()), files);
    }

    /** That a step has a text is said only where the other side reads it, or knows that there must be one. */
    private static HistoryLine asSeen(HistoryLineView line, Set<UUID> shared) {
        boolean known = shared.contains(line.text())
                || Coded.find(Step.class, line.step())
                        .filter(step -> step.needs("text") || step == Step.REPORT)
                        .isPresent();
        return new HistoryLine(
                line.step(),
                line.organisation().code(),
                Actor.NO_ACCOUNT,
                codeOf(line.recordedBy()),
                line.letterOn(),
                line.at(),
                line.onBehalfOf() != null,
                codeOf(line.operator()),
                line.field(),
                line.before(),
                line.after(),
                known ? line.text() : null);
    }

    private static @Nullable String codeOf(@Nullable Organisation organisation) {
        return organisation == null ? null : organisation.code();
    }

    private CarriedHistory historyOf(Complaint complaint, Organisation peer) {
        String country = versions.neighbourOf(peer.country());
        return new CarriedHistory(
                complaint,
                complaint.neighbour().equals(peer.code()),
                code -> organisations
                        .find(code)
                        .filter(found -> found.country().equals(country))
                        .isPresent());
    }

    @Transactional(readOnly = true)
    public Brings preview(Arrived parcel) {
        CarriedComplaint told = parcel.complaint();
        checks.checkValues(told);
        Complaint complaint = known(parcel).orElse(null);
        if (complaint == null) {
            return new Brings(
                    told.reference(),
                    told.subject().title(),
                    true,
                    false,
                    told.lines(),
                    told.entries().own(),
                    0);
        }
        Set<UUID> held =
                entries.of(Actor.ofPeer(organisations.partnerOf(parcel.sender().country())), complaint).stream()
                        .map(Entry::id)
                        .collect(Collectors.toSet());
        boolean late = parcel.counter() <= carriages.ledgerOf(complaint.id()).heard();
        return new Brings(
                told.reference(),
                complaint.subject().title(),
                false,
                late,
                late ? List.of() : historyOf(complaint, parcel.sender()).newIn(told),
                told.entries().own().stream()
                        .filter(own -> !late && !held.contains(own.id()))
                        .toList(),
                told.entries().gone().stream()
                        .filter(id -> !late && held.contains(id))
                        .count());
    }

    /** Empty for a new one of the sender's country. */
    private Optional<Complaint> known(Arrived parcel) {
        CarriedComplaint told = parcel.complaint();
        Optional<Complaint> found = complaints.find(parcel.sender().code(), Reference.of(told.reference()));
        if (found.filter(complaint -> !complaint.carried()).isPresent()) {
            throw Refusal.conflict("parcel.by-hand", told.reference());
        }
        if (found.map(complaint -> !complaint.complainant().equals(told.complainant()))
                .orElseGet(() -> !told.reference().startsWith(parcel.sender().country())
                        || complaints.exists(told.reference()))) {
            throw Refusal.invalid("mail", "parcel.not-shared", told.reference());
        }
        return found;
    }

    /**
     * All of it or nothing. One that is older than the last changes nothing.
     *
     * @param first what comes before it in the same transaction
     */
    public void receive(Actor by, Arrived parcel, Runnable first) {
        Map<UUID, EntryContent> contents = new LinkedHashMap<>();
        writes.check(() -> preview(parcel)).entries().stream()
                .filter(own -> own.files().isEmpty() || parcel.files().containsKey(own.id()))
                .forEach(own -> contents.put(
                        own.id(), checks.contentOf(own, parcel.files().getOrDefault(own.id(), Map.of()))));
        writes.write(List.copyOf(contents.values()), stored -> {
            // One at a time, so that the same parcel cannot make two complaints.
            installation.lock();
            first.run();
            checks.checkVoices(parcel.sender(), parcel.complaint());
            Iterator<WritesWithFiles.Stored> each = stored.iterator();
            Map<UUID, WritesWithFiles.Stored> brought = new HashMap<>();
            contents.keySet().forEach(id -> brought.put(id, each.next()));
            take(by, parcel, brought);
            entities.flush();
            return parcel;
        });
    }

    private void take(Actor by, Arrived parcel, Map<UUID, WritesWithFiles.Stored> brought) {
        Actor peer = Actor.ofPeer(parcel.sender());
        CarriedComplaint told = parcel.complaint();
        Optional<Complaint> known = known(parcel).map(found -> complaints.lock(peer, found));
        Complaint complaint = known.orElseGet(() -> open(peer, told));
        Ledger before = carriages.ledgerOf(complaint.id());
        if (parcel.counter() <= before.heard()) {
            return;
        }
        recorder.log(
                by,
                complaint,
                new AuditFact(Action.PARCEL_RECEIVED, complaint.reference(), peer.code(), parcel.digest()));
        CarriedHistory history = historyOf(complaint, parcel.sender());
        HistoryMerge merge = new HistoryMerge(history, told, follower(peer, complaint), versions.zone(), time.now());
        Ledger merged = merge.run(before);
        if (!complaint.isForwarded() || !history.newIn(told).isEmpty()) {
            throw Refusal.invalid("mail", "parcel.senseless");
        }
        boolean whole = entryMerge.merge(
                new EntryMerge.Arrival(
                        peer, complaint, before.heard(), told.heard(), known.isEmpty(), history.isOurs()),
                told.entries(),
                brought);
        Set<UUID> held =
                told.entries().held().stream().map(CarriedEntries.Held::id).collect(Collectors.toSet());
        Ledger after = merged.withHeard(parcel.counter())
                .withHeardDigest(told.digest())
                .withHeld(held)
                .withCounter(Math.max(merged.counter(), told.heard()));
        carriages.keep(complaint.id(), after);
        recorder.refile(complaint);
        CarriedComplaint ours = packed(peer, complaint, after, 0).complaint();
        // It had our last parcel and still lacks an entry, whose files were therefore not in that.
        boolean peerLacks = told.heard() >= before.counter()
                && ours.entries().own().stream().anyMatch(own -> !held.contains(own.id()));
        if (!whole || peerLacks || !ours.digest().equals(told.heardDigest())) {
            carriages.sendAgain(complaint.id());
        }
        if (!whole || peerLacks || merge.hasCrossed()) {
            letterTasks.parcelDue(complaint, /* evenIfDirect= */ false);
        }
    }

    private Complaint open(Actor peer, CarriedComplaint told) {
        CarriedComplaint.Course course = told.course();
        Complaint complaint = new Complaint(
                told.reference(),
                told.subject(),
                Origin.underTheAgreement(organisations.get(told.complainant()), organisations),
                new Deadline(course.notifiedOn(), course.deadline(), null, null, 0),
                course.loggedOn(),
                time.now());
        complaint.recurs(Optional.ofNullable(told.recurrenceOf())
                .flatMap(earlier -> complaints.find(peer, Reference.of(earlier)))
                .orElse(null));
        complaints.add(complaint);
        recorder.record(peer, complaint, new Change.Opened());
        recorder.beginCarrying(complaint);
        return complaint;
    }

    private HistoryMerge.Follower follower(Actor peer, Complaint complaint) {
        return new HistoryMerge.Follower() {
            @Override
            public void changed(String organisation, Change change) {
                recorder.record(Actor.ofPeer(organisations.get(organisation)), complaint, change);
            }

            @Override
            public void released(String operator) {
                writer.release(peer, complaint, operator);
            }
        };
    }

    /** After a restore on either side, or a new pairing. */
    @Transactional
    public void sendAgain(long id, boolean askForALetter) {
        Complaint complaint = locked(id);
        carriages.keep(id, carriages.ledgerOf(id).withHeld(Set.of()));
        carriages.sendAgain(id);
        if (askForALetter && complaint.state().isOpen()) {
            letterTasks.parcelDue(complaint, /* evenIfDirect= */ false);
        }
    }

    /** Its parcel cannot be posted, so somebody has to carry it. */
    @Transactional
    public void askForALetter(Carriages.Due due, Organisation peer) {
        Complaint complaint = locked(due.complaint());
        if (!complaint.party(peer.code()).news().isDue()) {
            letterTasks.parcelDue(complaint, /* evenIfDirect= */ true);
        }
    }

    /** The peer has all of it, by post or by a letter, so none is due. */
    @Transactional
    public void delivered(Carriages.Due due, Organisation peer, String digest) {
        Complaint complaint = locked(due.complaint());
        Party party = complaint.party(peer.code());
        if (carriages.delivered(due, digest) && party.news().isDue()) {
            party.note(party.news().toldUpTo(party.news().latestNews(), 0));
            recorder.refile(complaint);
        }
    }

    private Complaint locked(long id) {
        Complaint complaint = entities.find(Complaint.class, id);
        complaints.lock(complaint);
        return complaint;
    }
}
