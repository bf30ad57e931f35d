package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Correspondence;
import org.envalira.complaint.letter.KeptLetters;
import org.envalira.complaint.request.IncomingLetter;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Reference;
import org.envalira.database.Installation;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.Organisations;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Records a letter with all that it does and implies, or nothing. Every rule holds as it would for its writer. */
@Service
@RequiredArgsConstructor
public class LetterRecorder {
    private final Complaints complaints;
    private final LetterMatches matches;
    private final NewComplaints newComplaints;
    private final Steps steps;
    private final Entries entries;
    private final EntryWriter entryWriter;
    private final ComplaintRecorder recorder;
    private final ComplaintViews views;
    private final KeptLetters letters;
    private final Organisations organisations;
    private final Installation installation;
    private final WritesWithFiles writes;
    private final Moment.Source time;

    /**
     * A message that has been recorded already changes nothing, unless it is now put to another complaint.
     *
     * @param files what came with it
     * @param whole the message as it was saved, if it was one
     */
    public ComplaintView record(
            Actor actor,
            IncomingLetter letter,
            List<EntryContent> files,
            List<EntryContent> whole,
            Runnable alongside) {
        return writes.write(Stream.concat(files.stream(), whole.stream()).toList(), stored -> {
            Complaint known = locked(letter);
            Optional<Complaint> before = letters.recordedOn(actor.code(), letter.digests()).stream()
                    .flatMap(reference -> matches.find(actor.code(), Reference.of(reference)).stream())
                    .filter(earlier -> known == null || earlier.id() == known.id())
                    .findFirst();
            if (before.isPresent()) {
                return views.view(actor, before.get());
            }
            List<WritesWithFiles.Stored> brought = stored.subList(0, files.size());
            Complaint complaint = known == null ? newComplaints.open(letter.writer(), letter.report(), brought) : known;
            if (complaint.sideOf(actor.code()).isEmpty()) {
                forward(letter, complaint);
            }
            if (known != null) {
                bring(letter, complaint, brought);
            }
            entryWriter
                    .storeAll(letter.writer(), complaint, stored.subList(files.size(), stored.size()), time.now())
                    .forEach(mail -> deliver(letter, complaint, mail));
            act(letter, complaint);
            letters.noteRecorded(actor.code(), letter.digests(), complaint.id());
            alongside.run();
            return views.view(actor, complaint);
        });
    }

    /** Null for a new one. Those are recorded one at a time, so that the same message cannot make two. */
    private @Nullable Complaint locked(IncomingLetter letter) {
        Actor writer = letter.writer();
        if (letter.complaint() == null) {
            installation.lock();
            return null;
        }
        return complaints.lock(
                writer,
                matches.find(writer.code(), letter.complaint())
                        .orElseThrow(
                                () -> Refusal.invalid("complaint", "letter.not-its-complaint", writer.organisation())));
    }

    /** A complaint that arrives from across the border was forwarded, with all that it has. */
    private void forward(IncomingLetter letter, Complaint complaint) {
        Actor home = as(letter, complaint.home());
        steps.takeBare(
                home,
                complaint,
                Step.FORWARD,
                entries.of(home, complaint).stream()
                        .filter(entry -> new SharingRules(complaint, entry).isOptionalOnForwarding())
                        .toList());
    }

    private void bring(IncomingLetter letter, Complaint complaint, List<WritesWithFiles.Stored> files) {
        Actor writer = letter.writer();
        if (!letter.text().isEmpty() && letter.steps().stream().noneMatch(step -> step.needs("text"))) {
            UUID note =
                    requireNonNull(entryWriter.storeStepText(writer, complaint, letter.text(), List.of(), time.now()));
            deliver(letter, complaint, entries.get(writer, note));
        }
        for (Entry file : entryWriter.storeAll(writer, complaint, files, time.now())) {
            if (letter.consentInAdvance()) {
                entryWriter.consent(writer, complaint, file, OrganisationAdministration.NAMED_OPERATORS);
            }
            deliver(letter, complaint, file);
        }
    }

    private void act(IncomingLetter letter, Complaint complaint) {
        Actor writer = letter.writer();
        if (letter.theirReference() != null) {
            recorder.record(writer, complaint, complaint.refer(writer.code(), letter.theirReference()));
        }
        if (letter.consents()) {
            entryWriter.consentToAll(writer, complaint);
        }
        // What leaves the turns as they are comes before what may end the complaint.
        List<Step> ordered = letter.steps().stream()
                .filter(step -> step != Step.REPORT
                        && !(step == Step.FORWARD && complaint.home().equals(writer.code())))
                .sorted(Comparator.comparing((Step step) -> step != Step.ACKNOWLEDGE)
                        .thenComparing(step -> !step.keepsTurns())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        for (Step step : ordered) {
            if (LetterMatches.impliesAcknowledgement(complaint, writer, step)) {
                steps.takeBare(writer, complaint, Step.ACKNOWLEDGE, List.of());
            }
            steps.takeLocked(writer, complaint, step, letter.fieldsOf().apply(step));
            Optional.ofNullable(complaint
                            .history()
                            .get(complaint.history().size() - 1)
                            .entryId())
                    .ifPresent(text -> deliver(letter, complaint, entries.get(writer, text)));
        }
    }

    /** A letter is read by whoever recorded it. One from an operator across the border comes by way of its administration. */
    private void deliver(IncomingLetter letter, Complaint complaint, Entry entry) {
        Actor writer = letter.writer();
        String recordedBy = requireNonNull(writer.letter()).recordedBy().code();
        String from = writer.code();
        for (String next :
                List.of(organisations.administrationOf(writer.organisation()).code(), recordedBy)) {
            if (!entry.isReadBy(next)) {
                entryWriter.passWithStep(as(letter, from), complaint, entry, next);
            }
            from = next;
        }
    }

    private Actor as(IncomingLetter letter, String organisation) {
        return Correspondence.standingIn(
                letter.writer(),
                organisations.get(organisation),
                requireNonNull(letter.writer().letterOn()));
    }
}
