package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.request.Description;
import org.envalira.complaint.request.DescriptionCorrection;
import org.envalira.complaint.request.EntryOptions;
import org.envalira.complaint.request.EntryRequest;
import org.envalira.complaint.request.NewAttachments;
import org.envalira.complaint.request.NewNote;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.Organisations;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds an entry to a complaint. Choosing its readers is a passing like any other. */
@Service
@RequiredArgsConstructor
public class NewEntries {
    /** An entry to add, and in whose name: an e-mail's entries have its date. */
    record Pending(Actor author, @Nullable String text, EntryContent content) {}

    /**
     * Who can be chosen to read a new entry.
     *
     * @param usual those that read it if no choice is made
     */
    public record Audience(List<Organisation> possible, List<Organisation> usual, boolean canConsentInAdvance) {
        /** The parties next to the actor's in the chain. */
        public static Audience of(Actor actor, Summary complaint) {
            List<Organisation> possible = complaint.parties().stream()
                    .filter(party -> complaint.sideOf(party).isNextTo(complaint.side()))
                    .toList();
            return new Audience(
                    possible,
                    actor.isAdministration() ? List.of() : possible,
                    complaint.side().isAtHome());
        }
    }

    private record Choices(List<String> readers, @Nullable Entry corrected) {}

    private final Complaints complaints;
    private final Entries entries;
    private final EntryWriter writer;
    private final EntryViews views;
    private final Corrections corrections;
    private final Organisations organisations;
    private final Moment.Source time;
    private final Versions versions;
    private final WritesWithFiles writes;

    /** Refuses an actor that cannot add anything to it. */
    @Transactional(readOnly = true)
    public void requireWritable(Actor actor, Reference reference) {
        Complaint complaint = complaints.get(actor, reference);
        actor.requireHandler();
        Turns.requireOpen(complaint);
    }

    /** Null for a complaint at the agreement's border. */
    @Transactional(readOnly = true)
    public @Nullable String furtherBorderOf(Actor actor, Reference reference) {
        return complaints.get(actor, reference).furtherBorder();
    }

    /** Refuses what {@link #add} would, and what the rules find: so nobody waits for a file to be read in vain. */
    public <T extends Record & EntryRequest, R> R valid(
            Actor actor, Reference reference, EntryKind kind, Input<T> input, BiFunction<T, Faults, R> rules) {
        return writes.check(() -> {
            Complaint complaint = complaints.get(actor, reference);
            Entry entry = draft(actor, complaint, kind, null);
            Turns.requireNoLetterBefore(complaint, actor);
            return input.valid((request, faults) -> {
                choices(actor, complaint, entry, request.options(), faults);
                return rules.apply(request, faults);
            });
        });
    }

    /** Who reads the correction of an entry whatever is chosen, besides the actor. */
    @Transactional(readOnly = true)
    public List<Organisation> readersOfAnyCorrection(Actor actor, UUID corrected) {
        Entry entry = entries.get(actor, corrected);
        return Stream.concat(Stream.of(entry.owner()), corrections.inheritedReaders(actor, entry).stream())
                .filter(reader -> !reader.equals(actor.code()))
                .map(organisations::get)
                .toList();
    }

    public EntryView note(Actor actor, Reference reference, Input<NewNote> input) {
        NewNote note = valid(actor, reference, EntryKind.NOTE, input, (request, faults) -> request);
        return add(actor, reference, note.text(), note.options(), EntryContent.only(EntryKind.NOTE));
    }

    /** All of the files or none, each as an entry. The text goes with the first, and only that one can be a correction. */
    public List<EntryView> attach(Actor actor, Reference reference, Input<NewAttachments> input) {
        NewAttachments sent = valid(actor, reference, EntryKind.ATTACHMENT, input, (request, faults) -> {
            request.file().stream()
                    .filter(file -> file.size() == 0)
                    .forEach(file -> faults.fault("file", "file.named-empty", file.name()));
            return request;
        });
        List<EntryContent> contents = EntryContent.attachments(sent.file());
        return addAll(
                actor,
                reference,
                sent.options(),
                IntStream.range(0, contents.size())
                        .mapToObj(i -> new Pending(actor, i == 0 ? sent.text() : null, contents.get(i)))
                        .toList());
    }

    /** Only the first entry can be a correction. */
    List<EntryView> addAll(Actor actor, Reference reference, EntryOptions options, List<Pending> all) {
        EntryOptions others = new EntryOptions(options.readers(), null, options.consentInAdvance());
        return writes.write(all.stream().map(Pending::content).toList(), stored -> {
            Complaint complaint = complaints.getForChange(actor, reference);
            List<EntryView> added = new ArrayList<>();
            for (Pending next : all) {
                Entry entry = draft(next.author(), complaint, next.content().kind(), next.text())
                        .holding(stored.get(added.size()));
                added.add(add(next.author(), complaint, entry, added.isEmpty() ? options : others));
            }
            return added;
        });
    }

    /** A complaint has one description, so another is always a correction. It stays the complainant's, whoever types it. */
    @Transactional
    public EntryView correctDescription(Actor actor, Reference reference, Input<DescriptionCorrection> input) {
        Complaint complaint = complaints.getForChange(actor, reference);
        Entry entry = valid(actor, reference, EntryKind.DESCRIPTION, input, (request, faults) -> {
            Description description = request.description();
            String owner = corrections
                    .correctable(actor, complaint, request.corrects())
                    .map(Entry::owner)
                    .orElse(actor.code());
            return new Entry(
                            complaint,
                            EntryKind.DESCRIPTION,
                            owner,
                            actor,
                            description.description(),
                            time.now().instant())
                    .describing(description.carrier(
                            complaint.subject().technology(),
                            versions.border(),
                            time.now().today(),
                            faults));
        });
        return add(actor, complaint, entry, input.valid().options());
    }

    public EntryView add(
            Actor actor, Reference reference, @Nullable String text, EntryOptions options, EntryContent content) {
        return addAll(actor, reference, options, List.of(new Pending(actor, text, content)))
                .get(0);
    }

    private EntryView add(Actor actor, Complaint complaint, Entry entry, EntryOptions options) {
        Choices chosen =
                Input.of(options).valid((request, faults) -> choices(actor, complaint, entry, request, faults));
        writer.store(actor, complaint, entry.correcting(chosen.corrected()));
        if (chosen.corrected() != null) {
            corrections.follow(actor, complaint, entry, chosen.corrected());
        }
        chosen.readers().forEach(reader -> writer.pass(actor, complaint, entry, reader));
        if (options.consentInAdvance()) {
            writer.consent(actor, complaint, entry, OrganisationAdministration.NAMED_OPERATORS);
        }
        return views.viewOfNew(actor, complaint, entry);
    }

    private Choices choices(Actor actor, Complaint complaint, Entry entry, EntryOptions options, Faults faults) {
        Entry corrected = corrected(actor, complaint, entry, options, faults);
        List<String> readers =
                readers(actor, complaint, entry, options, corrections.inheritedReaders(actor, corrected), faults);
        Turns.requireOpen(complaint);
        if (options.consentInAdvance()
                && writer.consentGivenBy(actor, complaint, entry).isEmpty()) {
            faults.fault("consentInAdvance", "sharing.consents-itself", organisations.get(entry.owner()));
        }
        return new Choices(readers, corrected);
    }

    private @Nullable Entry corrected(
            Actor actor, Complaint complaint, Entry correction, EntryOptions options, Faults faults) {
        Entry old = faults.lookUp(
                "corrects",
                options.corrects(),
                id -> corrections.correctable(actor, complaint, id),
                Phrase.of("entry.cannot-correct"));
        if (old != null && old.kind() != correction.kind()) {
            faults.fault("corrects", "entry.corrects-another-kind", old.kind());
        }
        if (old != null && old.kind() == EntryKind.DESCRIPTION && !old.origin().equals(correction.origin())) {
            faults.fault("corrects", "entry.corrects-merged-description");
        }
        return old;
    }

    private Entry draft(Actor actor, Complaint complaint, EntryKind kind, @Nullable String text) {
        actor.requireHandler();
        return new Entry(
                complaint,
                kind,
                actor.code(),
                actor,
                requireNonNullElse(text, ""),
                time.now().instant());
    }

    private List<String> readers(
            Actor actor,
            Complaint complaint,
            Entry entry,
            EntryOptions options,
            List<String> inherited,
            Faults faults) {
        List<String> usual = actor.isAdministration() ? List.of() : neighbours(actor, complaint);
        List<String> chosen = options.readers() == null
                ? usual
                : options.readers().stream().map(OrganisationCode::text).toList();
        List<String> readers = new ArrayList<>();
        for (String reader : chosen) {
            if (organisations.findFor(actor, reader).isEmpty()) {
                faults.fault("readers", "field.not-an-organisation");
            } else if (!reader.equals(actor.code()) && !inherited.contains(reader)) {
                new SharingRules(complaint, entry).requirePassable(actor.code(), reader);
                readers.add(reader);
            }
        }
        return readers;
    }

    private static List<String> neighbours(Actor actor, Complaint complaint) {
        return complaint.chain().stream()
                .filter(party -> complaint
                        .party(party)
                        .side()
                        .isNextTo(complaint.party(actor.code()).side()))
                .toList();
    }
}
