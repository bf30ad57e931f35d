package org.envalira.complaint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.Registry;
import org.envalira.input.Form;
import org.envalira.input.Ids;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds an entry to a complaint. Choosing its readers is a passing like any other. */
@Service
@Transactional
public class Adding {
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

    Adding(
            Complaints complaints,
            Entries entries,
            EntryWriter writer,
            EntryViews views,
            Organisations organisations,
            Moment.Source time) {
        this.complaints = complaints;
        this.entries = entries;
        this.writer = writer;
        this.views = views;
        this.organisations = organisations;
        this.time = time;
    }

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
        return add(actor, reference, form, Content.only(EntryKind.NOTE));
    }

    public EntryView attach(Actor actor, String reference, Form form) {
        audience(actor, reference, form);
        Upload file = form.upload();
        if (file.size() == 0) {
            form.fault("file", "file.empty");
        }
        form.text("text");
        form.check();
        file.requireAtMost(ATTACHMENT_MEGABYTES);
        return add(actor, reference, form, new Content(EntryKind.ATTACHMENT, file, true, Map.of(), null));
    }

    public EntryView add(Actor actor, String reference, Form form, Content content) {
        Complaint complaint = complaints.getForChange(actor, reference);
        Entry entry = draft(actor, complaint, content.kind(), form.text("text"));
        List<String> readers = readers(actor, complaint, entry, form);
        boolean consent = form.flag("consentInAdvance");
        entry.corrects = form.parsed(
                "corrects",
                id -> Ids.parse(id)
                        .flatMap(known -> entries.find(actor, known))
                        .filter(old -> old.complaintId == complaint.id && old.owner.equals(actor.code()))
                        .map(old -> old.id),
                Phrase.of("entry.cannot-correct"));
        form.check();
        writer.store(actor, complaint, entry, content);
        readers.forEach(reader -> writer.pass(actor, complaint, entry, reader));
        if (consent) {
            writer.consent(actor, complaint, entry, Registry.NAMED_OPERATORS);
        }
        return views.view(actor, complaint, entry);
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
                new Sharing(complaint, entry).requirePassable(actor.code(), reader);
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
