package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.request.NewAttachments;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.document.SavedMail;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Words;
import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Turns saved e-mails into entries: a note for each, then its files. */
@Service
@RequiredArgsConstructor
public class DroppedMails {
    private final NewEntries newEntries;
    private final Versions versions;
    private final Words words;
    private final Clock clock;

    /** All of them or none. A text that was typed comes before the first mail's. */
    public List<EntryView> add(Actor actor, Reference reference, Input<NewAttachments> input) {
        NewAttachments sent = newEntries.valid(actor, reference, EntryKind.NOTE, input, (request, faults) -> request);
        if (sent.file().stream().mapToLong(Upload::size).sum() > SavedMail.MOST_MEGABYTES * Upload.MEGABYTE) {
            throw Refusal.tooLarge("file", "file.too-large", SavedMail.MOST_MEGABYTES);
        }
        List<NewEntries.Pending> all = new ArrayList<>();
        // Beside a file that is named like a mail, any other is an attachment. Otherwise each must be a mail.
        boolean mixed = sent.file().stream().anyMatch(SavedMail::isNamedLikeOne);
        Map<Boolean, List<Upload>> isMail = sent.file().stream()
                .collect(Collectors.partitioningBy(file -> !mixed || SavedMail.isNamedLikeOne(file)));
        for (Upload file : requireNonNull(isMail.get(true))) {
            all.addAll(entriesOf(actor, file, all.isEmpty() ? sent.text() : null));
        }
        EntryContent.attachments(requireNonNull(isMail.get(false)))
                .forEach(content -> all.add(new NewEntries.Pending(actor, null, content)));
        return newEntries.addAll(actor, reference, sent.options(), all);
    }

    /** The day on which it was sent, if it says one that a letter can have. */
    public Optional<LocalDate> dayOf(SavedMail mail) {
        return Optional.ofNullable(mail.sent())
                .map(sent -> LocalDate.ofInstant(sent, clock.getZone()))
                .filter(day -> !day.isAfter(LocalDate.now(clock)) && !day.isBefore(versions.firstDay()));
    }

    /** A mail that is too long for a note, or has anything else that the note lacks, is also attached whole. */
    private List<NewEntries.Pending> entriesOf(Actor actor, Upload file, @Nullable String typed) {
        SavedMail mail = SavedMail.read(file);
        Actor.Letter letter = actor.letter();
        Actor author = letter == null
                ? actor
                : actor.recording(
                        new Actor.Letter(letter.recordedBy(), dayOf(mail).orElse(letter.on())));
        List<Upload> files = new ArrayList<>(
                mail.files().stream().filter(attached -> attached.size() > 0).toList());
        String text = textOf(mail);
        Set<SavedMail.Caveat> caveats = new TreeSet<>(mail.caveats());
        if (text.length() > Form.TEXT) {
            caveats.add(SavedMail.Caveat.CUT);
        }
        if (!caveats.isEmpty()) {
            text = Texts.start(text, Form.TEXT) + "\n\n"
                    + caveats.stream()
                            .map(caveat -> "(" + words.of(caveat) + ")")
                            .collect(Collectors.joining("\n"));
            files.add(file);
        }
        return Stream.concat(
                        Stream.of(new NewEntries.Pending(
                                author,
                                typed == null ? text : typed + "\n\n" + text,
                                EntryContent.only(EntryKind.NOTE))),
                        EntryContent.attachments(files).stream()
                                .map(content -> new NewEntries.Pending(author, null, content)))
                .toList();
    }

    private String textOf(SavedMail mail) {
        List<String> empty = mail.files().stream()
                .filter(attached -> attached.size() == 0)
                .map(Upload::name)
                .toList();
        String heading = Stream.of(
                        Map.entry("from", mail.from()),
                        Map.entry("to", mail.to()),
                        Map.entry("sent", words.of(mail.sent())),
                        Map.entry("subject", mail.subject()),
                        Map.entry("empty", words.of(empty)))
                .filter(line -> !line.getValue().isBlank())
                .map(line ->
                        words.say("saved-mail." + line.getKey(), line.getValue().replaceAll("\\s+", " ")))
                .collect(Collectors.joining("\n"));
        return Texts.tidied(heading + "\n\n" + Texts.trimmed(mail.text())).replaceAll("\\p{Cs}", "\uFFFD");
    }
}
