package org.envalira.complaint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.audit.LogRecord;
import org.envalira.complaint.carried.CarriedEntries;
import org.envalira.complaint.view.Consent;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.input.Refusal;
import org.springframework.stereotype.Component;

/** Adds what a parcel brings of a complaint's entries, and drops what was recalled. The owner's side decides on consent; each side says who reads on its own. */
@Component
@RequiredArgsConstructor
class EntryMerge {
    /**
     * A parcel as it is being taken in.
     *
     * @param heardBefore the counter of the parcel before it: what the sender did earlier has been taken in already
     * @param heardByPeer the counter of our last parcel that the sender had: it did not know what we did later
     * @param first whether the complaint comes with it, so that its notice tells of the entries too
     */
    record Arrival(
            Actor peer,
            Complaint complaint,
            long heardBefore,
            long heardByPeer,
            boolean first,
            Predicate<String> isOurs) {}

    private final Entries entries;
    private final EntryWriter writer;
    private final EntryEraser eraser;
    private final ComplaintRecorder recorder;
    private final Organisations organisations;
    private final AuditLog log;

    /** False if an entry is still lacking, since its files did not come. */
    boolean merge(Arrival arrival, CarriedEntries told, Map<UUID, WritesWithFiles.Stored> brought) {
        Complaint complaint = arrival.complaint();
        Map<UUID, Entry> known = new HashMap<>();
        entries.changeAll(complaint, entry -> known.put(entry.id(), entry));
        told.gone().stream()
                .flatMap(id -> Stream.ofNullable(known.remove(id)))
                .filter(entry -> !arrival.isOurs().test(entry.owner()))
                .forEach(entry -> eraser.removeRecalled(complaint, entry));
        boolean whole = true;
        for (CarriedEntries.Own own : told.own()) {
            Entry entry = known.get(own.id());
            WritesWithFiles.Stored content = brought.get(own.id());
            if (entry == null ? entries.exists(own.id()) : !entry.owner().equals(own.owner())) {
                throw Refusal.invalid("mail", "parcel.not-its-word");
            }
            if (entry == null && content != null) {
                entry = new Entry(complaint, actor(own.owner()), own).holding(content);
                writer.store(actor(own.owner()), complaint, entry);
            }
            if (entry == null) {
                whole = false;
            } else {
                readers(arrival, entry, own);
                consents(arrival, entry, own);
            }
        }
        for (CarriedEntries.Held held : told.held()) {
            Optional.ofNullable(known.get(held.id()))
                    .filter(entry -> arrival.isOurs().test(entry.owner()))
                    .ifPresent(entry -> ours(arrival, entry, held));
        }
        return whole;
    }

    private void readers(Arrival arrival, Entry entry, CarriedEntries.Own told) {
        Complaint complaint = arrival.complaint();
        Actor owner = actor(entry.owner());
        List<String> recalled = Stream.concat(
                        told.recalls().stream()
                                .filter(recall -> recall.at().toEpochMilli() > arrival.heardBefore())
                                .map(recall -> String.valueOf(recall.about()))
                                .flatMap(from -> organisations.get(from).isAdministration()
                                        ? complaint.chain().stream().filter(arrival.isOurs())
                                        : Stream.of(from))
                                .filter(reader -> !told.readers().containsKey(reader)),
                        entry.readers().keySet().stream()
                                .filter(reader -> !arrival.isOurs().test(reader)
                                        && !told.readers().containsKey(reader)))
                .filter(reader -> !reader.equals(entry.owner()))
                .distinct()
                .toList();
        List<String> lost = entry.takeFrom(recalled);
        if (!lost.isEmpty()) {
            recorder.record(owner, complaint, entry, new EntryChange.Recalled(lost.get(0), lost));
        }
        for (String reader : complaint.chain()) {
            Boolean byStep = told.readers().get(reader);
            // Only its own administration passes an entry to an operator, but for a step's text that the complainant
            // reads.
            boolean allowed = !arrival.isOurs().test(reader)
                    || !complaint.party(reader).side().isOperator()
                    || (Boolean.TRUE.equals(byStep) && reader.equals(complaint.complainant()));
            if (byStep != null && allowed && !entry.isReadBy(reader)) {
                recorder.record(
                        arrival.peer(),
                        complaint,
                        entry,
                        !byStep
                                ? entry.passTo(reader, arrival.first())
                                : entry.corrects() != null && !arrival.first()
                                        ? entry.giveAsCorrection(reader)
                                        : entry.giveByStep(reader));
            }
        }
    }

    /** A request of ours that the owner's side has not had yet stays open. */
    private void consents(Arrival arrival, Entry entry, CarriedEntries.Own told) {
        Complaint complaint = arrival.complaint();
        for (String operator : Stream.concat(entry.consents().keySet().stream(), told.consents().keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            Consent theirs = told.consents().get(operator);
            Consent ours = entry.consents().get(operator);
            boolean inThePost = ours == Consent.REQUESTED
                    && (theirs == null || !theirs.allows())
                    && didSince(arrival, entry, Action.CONSENT_REQUESTED, operator);
            SharingRules rules = new SharingRules(complaint, entry);
            if (theirs == null && !inThePost) {
                entry.forgetConsent(operator);
            } else if (theirs != null
                    && theirs != ours
                    && !inThePost
                    && rules.canBeConsentedFor(operator)
                    && !(theirs == Consent.REQUESTED && entry.isReadBy(operator))) {
                recorder.record(
                        theirs == Consent.REQUESTED ? arrival.peer() : actor(entry.owner()),
                        complaint,
                        entry,
                        rules.setConsent(operator, theirs));
            }
        }
        writer.passWhereWished(complaint, entry);
    }

    /** What the other side has done with an entry of ours. Its openings are logged even after a recall. */
    private void ours(Arrival arrival, Entry entry, CarriedEntries.Held told) {
        Complaint complaint = arrival.complaint();
        String administration = arrival.peer().code();
        if (entry.isReadBy(administration) && !didSince(arrival, entry, Action.RECALLED, administration)) {
            told.readers().stream()
                    .filter(reader ->
                            complaint.sideOf(reader).isPresent() && !didSince(arrival, entry, Action.RECALLED, reader))
                    .forEach(reader -> recorder.record(arrival.peer(), complaint, entry, entry.passTo(reader, true)));
            told.requests().stream()
                    .filter(request -> request.at().toEpochMilli() > arrival.heardBefore())
                    .map(request -> String.valueOf(request.about()))
                    .filter(operator -> new SharingRules(complaint, entry).mayAskConsent(administration, operator))
                    .forEach(operator -> writer.askConsent(arrival.peer(), complaint, entry, operator, false));
        }
        List<LogRecord> records = log.about(entry.id());
        if (records.stream()
                .anyMatch(record -> record.fact().action() == Action.PASSED
                        && administration.equals(record.fact().detail()))) {
            List<CarriedEntries.Deed> logged = new ArrayList<>(EntryPacker.deeds(
                    records,
                    record -> EntryPacker.OPENINGS.contains(record.fact().action())));
            told.openings().stream()
                    .filter(opening -> !logged.remove(opening))
                    .forEach(opening -> log.record(
                            complaint.reference(),
                            new Author(null, opening.organisation()),
                            AuditFact.of(opening.action(), entry.id(), opening.about()),
                            opening.at()));
        }
    }

    /** Whether our side did that after the last parcel that the sender had. */
    private boolean didSince(Arrival arrival, Entry entry, Action action, String about) {
        return log.about(entry.id()).stream()
                .anyMatch(record -> record.fact().action() == action
                        && about.equals(record.fact().detail())
                        && arrival.isOurs().test(String.valueOf(record.author().organisation()))
                        && record.at().toEpochMilli() > arrival.heardByPeer());
    }

    private Actor actor(String organisation) {
        return Actor.ofPeer(organisations.get(organisation));
    }
}
