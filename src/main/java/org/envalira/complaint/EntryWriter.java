package org.envalira.complaint;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Presences;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.directory.Role;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Stores new entries and passes entries on. The caller holds the complaint's lock. */
@Component
@RequiredArgsConstructor
class EntryWriter {
    private final Presences presences;
    private final Entries entries;
    private final Organisations organisations;

    private final ComplaintRecorder recorder;

    void store(Actor actor, Complaint complaint, Entry entry) {
        entries.add(entry);
        recorder.record(actor, complaint, entry, new EntryChange.Added());
    }

    /** A step's text, with the readers that the step gives it for good. Null when nothing was written. */
    @Nullable
    UUID storeStepText(Actor actor, Complaint complaint, String text, List<String> readers, Moment now) {
        if (text.isEmpty()) {
            return null;
        }
        Entry entry = new Entry(complaint, EntryKind.NOTE, actor.code(), actor, text, now.instant());
        store(actor, complaint, entry);
        readers.forEach(reader -> giveByStep(actor, complaint, entry, reader));
        return entry.id();
    }

    /** For files that come with a report or a step. Only the actor's organisation reads them so far. */
    List<Entry> storeAll(Actor actor, Complaint complaint, List<WritesWithFiles.Stored> contents, Moment now) {
        List<Entry> all = contents.stream()
                .map(stored -> new Entry(complaint, stored.content().kind(), actor.code(), actor, "", now.instant())
                        .holding(stored))
                .toList();
        all.forEach(entry -> store(actor, complaint, entry));
        return all;
    }

    void giveByStep(Actor actor, Complaint complaint, Entry entry, String reader) {
        recorder.record(actor, complaint, entry, entry.giveByStep(reader));
    }

    /** The step's own notice tells the new reader. */
    void passWithStep(Actor actor, Complaint complaint, Entry entry, String to) {
        recorder.record(actor, complaint, entry, new SharingRules(complaint, entry).pass(actor.code(), to, true));
    }

    void pass(Actor actor, Complaint complaint, Entry entry, String to) {
        recorder.record(actor, complaint, entry, new SharingRules(complaint, entry).pass(actor.code(), to, false));
    }

    void release(Actor actor, Complaint complaint, String operator) {
        entries.changeAll(
                complaint,
                entry ->
                        recorder.record(actor, complaint, entry, new SharingRules(complaint, entry).release(operator)));
    }

    void move(Actor actor, Complaint from, Complaint to) {
        entries.changeAll(from, entry -> recorder.record(actor, to, entry, entry.moveTo(to)));
    }

    /** The owner speaks for itself; the home administration for a complainant that has no account to do so. */
    Optional<Consent> consentGivenBy(Actor actor, Complaint complaint, Entry entry) {
        if (entry.owner().equals(actor.code())) {
            return Optional.of(actor.letter() == null ? Consent.GRANTED : Consent.RECORDED);
        }
        boolean proxy = entry.owner().equals(complaint.complainant())
                && complaint.party(actor.code()).side() == Side.HOME
                && !presences.of(entry.owner()).here();
        return proxy ? Optional.of(Consent.RECORDED) : Optional.empty();
    }

    Consent requireConsenter(Actor actor, Complaint complaint, Entry entry, String operator) {
        Consent consent =
                consentGivenBy(actor, complaint, entry).orElseThrow(() -> Refusal.forbidden("sharing.not-the-owner"));
        if (!new SharingRules(complaint, entry).canBeConsentedFor(operator)) {
            throw Refusal.forbidden("sharing.no-such-operator");
        }
        return consent;
    }

    void consent(Actor actor, Complaint complaint, Entry entry, String operator) {
        Consent consent = requireConsenter(actor, complaint, entry, operator);
        recorder.record(actor, complaint, entry, new SharingRules(complaint, entry).setConsent(operator, consent));
        passWhereWished(complaint, entry);
    }

    void passWhereWished(Complaint complaint, Entry entry) {
        complaint.chain().stream()
                .filter(party -> complaint.party(party).side().isOperator())
                .forEach(party -> passIfWished(complaint, entry, party));
    }

    /** Grants every open request that the actor can answer. */
    void consentToAll(Actor actor, Complaint complaint) {
        for (Entry entry : entries.of(actor, complaint)) {
            if (consentGivenBy(actor, complaint, entry).isPresent()) {
                complaint.chain().stream()
                        .filter(operator -> entry.consents().get(operator) == Consent.REQUESTED)
                        .forEach(operator -> consent(actor, complaint, entry, operator));
            }
        }
    }

    /** In the name of whoever asked, since it is the operator's administration that passes it. */
    private void passIfWished(Complaint complaint, Entry entry, String operator) {
        String administration = operator.equals(complaint.complainant()) ? complaint.home() : complaint.neighbour();
        if (entry.isReadBy(administration) && new SharingRules(complaint, entry).hasConsentFor(operator)) {
            entry.takeWishFor(operator)
                    .ifPresent(asker -> pass(
                            new Actor(asker, "", Role.HANDLER, organisations.get(administration), null, null),
                            complaint,
                            entry,
                            operator));
        }
    }

    void keep(Actor actor, Complaint complaint, Entry entry) {
        recorder.record(actor, complaint, entry, entry.keep(actor.code()));
    }

    /** With {@code passOn}, the entry goes to the operator once there is consent, which may be at once. */
    void askConsent(Actor actor, Complaint complaint, Entry entry, String operator, boolean passOn) {
        SharingRules sharing = new SharingRules(complaint, entry);
        if (!sharing.mayAskConsent(actor.code(), operator)) {
            throw Refusal.forbidden("sharing.cannot-ask");
        }
        if (passOn && !entry.isReadBy(operator)) {
            if (!complaint
                    .party(actor.code())
                    .side()
                    .isNextTo(complaint.party(operator).side())) {
                throw Refusal.forbidden("sharing.not-next");
            }
            entry.passOnConsent(operator, actor.account());
            passIfWished(complaint, entry, operator);
        }
        if (sharing.lacksConsentFor(operator) && entry.consents().get(operator) != Consent.REQUESTED) {
            recorder.record(actor, complaint, entry, sharing.setConsent(operator, Consent.REQUESTED));
        }
    }
}
