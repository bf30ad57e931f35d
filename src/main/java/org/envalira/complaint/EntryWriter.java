package org.envalira.complaint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Correspondence;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.files.SealedFiles;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.notification.NoticeKind;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Stores new entries and passes entries on, with their lines in the log. The caller holds the complaint's lock. */
@Component
@RequiredArgsConstructor
class EntryWriter {
    private final Entries entries;
    private final SearchIndex index;
    private final ComplaintRecorder recorder;
    private final Correspondence correspondence;
    private final SealedFiles files;

    void store(Actor actor, Complaint complaint, Entry entry, EntryContent content) {
        Map<String, Upload.Content> parts = new HashMap<>(content.parts());
        if (content.original() != null) {
            entry.fileName = content.original().name();
            parts.put(Entry.ORIGINAL, content.original().content());
        }
        parts.forEach((name, part) -> {
            SealedFiles.StoredFile stored = files.store(part);
            entry.parts.put(name, new Entry.Part(stored.id(), stored.size(), stored.sha256()));
        });
        entry.shareOriginal = content.shareOriginal();
        entry.headline = content.headline();
        entries.add(entry);
        index.index(entry);
        recorder.log(
                actor,
                complaint,
                new AuditFact(Action.ADDED, entry.id.toString(), entry.kind.code(), entry.checksum()));
    }

    /** A step's text, with the readers that the step gives it for good. Null when nothing was written. */
    @Nullable
    UUID storeStepText(Actor actor, Complaint complaint, String text, List<String> readers, Moment now) {
        if (text.isEmpty()) {
            return null;
        }
        Entry entry = new Entry(complaint, EntryKind.NOTE, actor.code(), actor, text, now.instant());
        store(actor, complaint, entry, EntryContent.only(EntryKind.NOTE));
        readers.forEach(reader -> giveByStep(actor, complaint, entry, reader));
        return entry.id;
    }

    void giveByStep(Actor actor, Complaint complaint, Entry entry, String reader) {
        if (index.following(entry, () -> entry.readers.put(reader, true) == null)) {
            recorder.log(actor, complaint, AuditFact.of(Action.PASSED, entry.id, reader));
        }
    }

    /** As part of a step, whose own notice tells the new reader. False if it read the entry already. */
    boolean passQuietly(Actor actor, Complaint complaint, Entry entry, String to) {
        boolean reached = index.following(entry, () -> new SharingRules(complaint, entry).pass(actor.code(), to));
        if (reached) {
            entry.consents.remove(to, Consent.REQUESTED);
            recorder.log(actor, complaint, AuditFact.of(Action.PASSED, entry.id, to));
        }
        return reached;
    }

    void pass(Actor actor, Complaint complaint, Entry entry, String to) {
        if (passQuietly(actor, complaint, entry, to)) {
            recorder.tellOfEntry(actor, complaint, entry, to, NoticeKind.ENTRY, "notice.entry." + entry.kind.code());
        }
    }

    /** Gives who lost it. */
    List<String> recall(Complaint complaint, Entry entry, String from) {
        return index.following(entry, () -> new SharingRules(complaint, entry).recall(from));
    }

    void release(Complaint complaint, String operator) {
        entries.changeAll(
                complaint, entry -> index.following(entry, () -> new SharingRules(complaint, entry).release(operator)));
    }

    void move(Complaint from, Complaint to) {
        entries.changeAll(from, entry -> {
            index.forget(entry);
            entry.complaintId = to.id;
            index.index(entry);
        });
    }

    /** The owner speaks for itself; the home administration for a complainant that has no account to do so. */
    Optional<Consent> consentGivenBy(Actor actor, Complaint complaint, Entry entry) {
        if (entry.owner.equals(actor.code())) {
            return Optional.of(actor.letter() == null ? Consent.GRANTED : Consent.RECORDED);
        }
        boolean proxy = entry.owner.equals(complaint.complainant)
                && complaint.party(actor.code()).side == Side.HOME
                && !correspondence.hasJoined(entry.owner);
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
        entry.consents.put(operator, consent);
        if (operator.equals(OrganisationAdministration.NAMED_OPERATORS)) {
            complaint.on(Side.NAMED).forEach(named -> entry.consents.remove(named, Consent.REQUESTED));
        }
        recorder.log(
                actor,
                complaint,
                AuditFact.of(
                        consent == Consent.GRANTED ? Action.CONSENTED : Action.CONSENT_RECORDED, entry.id, operator));
    }

    void askConsent(Actor actor, Complaint complaint, Entry entry, String operator) {
        SharingRules sharing = new SharingRules(complaint, entry);
        if (!sharing.mayAskConsent(actor.code(), operator)) {
            throw Refusal.forbidden("sharing.cannot-ask");
        }
        if (sharing.lacksConsentFor(operator) && entry.consents.get(operator) != Consent.REQUESTED) {
            entry.consents.put(operator, Consent.REQUESTED);
            recorder.log(actor, complaint, AuditFact.of(Action.CONSENT_REQUESTED, entry.id, operator));
            recorder.tellOfEntry(actor, complaint, entry, entry.owner, NoticeKind.CONSENT, "notice.consent-requested");
            String home = complaint.on(Side.HOME).get(0);
            if (entry.owner.equals(complaint.complainant)
                    && !correspondence.hasJoined(entry.owner)
                    && entry.isReadBy(home)
                    && !home.equals(actor.code())) {
                recorder.tellOfEntry(
                        actor, complaint, entry, home, NoticeKind.CONSENT, "notice.consent-requested-by-letter");
            }
        }
    }
}
