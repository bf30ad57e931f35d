package org.envalira.complaint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.input.Ids;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds an entry to a complaint. Choosing its readers is a passing like any other. */
@Service
@Transactional
@RequiredArgsConstructor
public class NewEntries {
    private static final int ATTACHMENT_MEGABYTES = 50;

    /**
     * Who can be chosen to read a new entry.
     *
     * @param usual those that read it if no choice is made
     */
    public record Audience(List<Organisation> possible, List<Organisation> usual, boolean canConsentInAdvance) {}

    private final Complaints complaints;
    private final Entries entries;
    private final EntryWriter writer;
    private final EntryViews views;
    private final Organisations organisations;
    private final Moment.Source time;
    private final Versions versions;

    /** Refuses what {@link #add} would, short of the content: so nobody waits for a file to be read in vain. */
    @Transactional(readOnly = true)
    public Audience audience(Actor actor, String reference, Form form) {
        Complaint complaint = complaints.get(actor, reference);
        readers(actor, complaint, draft(actor, complaint, EntryKind.NOTE, ""), form);
        List<Organisation> possible =
                neighbours(actor, complaint).stream().map(organisations::get).toList();
        return new Audience(
                possible,
                actor.isAdministration() ? List.of() : possible,
                complaint.party(actor.code()).side.isAtHome());
    }

    public EntryView note(Actor actor, String reference, Form form) {
        form.require("text");
        return add(actor, reference, form, EntryContent.only(EntryKind.NOTE));
    }

    /** All of the files or none, each as an entry. The text goes with the first, and only that one can be a correction. */
    public List<EntryView> attach(Actor actor, String reference, Form form) {
        audience(actor, reference, form);
        List<Upload> files = form.hasUpload() ? form.uploads() : List.of(form.upload());
        files.stream()
                .filter(file -> file.size() == 0)
                .forEach(file -> form.fault("file", "file.named-empty", file.name()));
        form.text("text");
        form.check();
        for (Upload file : files) {
            if (file.size() > ATTACHMENT_MEGABYTES * Upload.MEGABYTE) {
                throw Refusal.tooLarge("file", "file.named-too-large", file.name(), ATTACHMENT_MEGABYTES);
            }
        }
        Form others = new Form().with("text", "").with("corrects", "").defaults(form);
        List<EntryView> added = new ArrayList<>();
        for (Upload file : files) {
            added.add(add(
                    actor,
                    reference,
                    added.isEmpty() ? form : others,
                    new EntryContent(EntryKind.ATTACHMENT, file, true, Map.of(), null)));
        }
        return added;
    }

    /** A complaint has one description, so another is always a correction. */
    public EntryView correctDescription(Actor actor, String reference, Form form) {
        Complaint complaint = complaints.getForChange(actor, reference);
        Entry entry = draft(actor, complaint, EntryKind.DESCRIPTION, form.text("description"));
        form.require("corrects", "description");
        entry.victim = AffectedCarrier.from(
                form,
                complaint.subject.technology(),
                versions.border(),
                time.now().today());
        return add(actor, complaint, entry, form, EntryContent.only(EntryKind.DESCRIPTION));
    }

    public EntryView add(Actor actor, String reference, Form form, EntryContent content) {
        Complaint complaint = complaints.getForChange(actor, reference);
        return add(actor, complaint, draft(actor, complaint, content.kind(), form.text("text")), form, content);
    }

    private EntryView add(Actor actor, Complaint complaint, Entry entry, Form form, EntryContent content) {
        List<String> readers = readers(actor, complaint, entry, form);
        boolean consent = form.flag("consentInAdvance");
        Entry corrected = corrected(actor, entry, form);
        form.check();
        if (corrected != null) {
            entry.corrects = corrected.id;
        }
        writer.store(actor, complaint, entry, content);
        readers.forEach(reader -> writer.pass(actor, complaint, entry, reader));
        if (consent) {
            writer.consent(actor, complaint, entry, OrganisationAdministration.NAMED_OPERATORS);
        }
        return views.viewOfNew(actor, complaint, entry);
    }

    private @Nullable Entry corrected(Actor actor, Entry correction, Form form) {
        Entry old = form.parsed(
                "corrects",
                id -> Ids.parse(id)
                        .flatMap(known -> entries.find(actor, known))
                        .filter(found ->
                                found.complaintId == correction.complaintId && found.owner.equals(actor.code())),
                Phrase.of("entry.cannot-correct"));
        if (old != null && old.kind != correction.kind) {
            form.fault("corrects", "entry.corrects-another-kind", old.kind);
        }
        if (old != null && old.kind == EntryKind.DESCRIPTION && !old.origin.equals(correction.origin)) {
            form.fault("corrects", "entry.corrects-merged-description");
        }
        return old;
    }

    private Entry draft(Actor actor, Complaint complaint, EntryKind kind, String text) {
        actor.requireHandler();
        return new Entry(complaint, kind, actor.code(), actor, text, time.now().instant());
    }

    private List<String> readers(Actor actor, Complaint complaint, Entry entry, Form form) {
        List<String> chosen =
                form.has("readers") || actor.isAdministration() ? form.values("readers") : neighbours(actor, complaint);
        List<String> readers = new ArrayList<>();
        for (String reader : chosen) {
            if (organisations.find(reader).isEmpty()) {
                form.fault("readers", "field.not-an-organisation");
            } else if (!reader.equals(actor.code())) {
                new SharingRules(complaint, entry).requirePassable(actor.code(), reader);
                readers.add(reader);
            }
        }
        complaint.requireOpen();
        return readers;
    }

    private static List<String> neighbours(Actor actor, Complaint complaint) {
        return complaint.chain().stream()
                .filter(party -> complaint.party(party).side.isNextTo(complaint.party(actor.code()).side))
                .toList();
    }
}
