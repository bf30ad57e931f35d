package org.envalira.letter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Correspondence;
import org.envalira.account.KeptContacts;
import org.envalira.agreement.Versions;
import org.envalira.complaint.EntryContent;
import org.envalira.complaint.LetterMatches;
import org.envalira.complaint.LetterRecorder;
import org.envalira.complaint.request.IncomingLetter;
import org.envalira.complaint.request.NewComplaint;
import org.envalira.complaint.request.StepRequest;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Reference;
import org.envalira.crypto.Digests;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderView;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.contact.ContactView;
import org.envalira.directory.contact.Contacts;
import org.envalira.document.Quotes;
import org.envalira.document.SavedMail;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.pairing.Envelope;
import org.envalira.parsing.Texts;
import org.envalira.sitecheck.SiteChecks;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads the answer of a party that has no account, and has it recorded. */
@Service
@RequiredArgsConstructor
public class IncomingLetters {
    private final Correspondence correspondence;
    private final KeptContacts keptContacts;
    private final Contacts contacts;
    private final LetterMatches matches;
    private final LetterRecorder recorder;
    private final SiteChecks siteChecks;
    private final Organisations organisations;
    private final Borders borders;
    private final Versions versions;
    private final Words words;
    private final Clock clock;

    /** Those whose letters the actor records. Refuses an actor that has none. */
    public List<Organisation> writers(Actor actor) {
        return Optional.of(correspondence.writersTo(actor))
                .filter(writers -> !writers.isEmpty())
                .orElseThrow(() -> Refusal.forbidden("letter.nobody-writes"));
    }

    /** Stores nothing. It refuses a message that cannot be read and a misspelt field, and passes over every other fault. */
    public ReadLetter understand(Actor actor, Input<LetterRequest> input) {
        List<Organisation> writers = writers(actor);
        Input.Attempt<ReadLetter> attempt = input.attempt((request, faults) -> read(actor, writers, request, faults));
        List<Refusal.Fault> misspelt = attempt.faults().stream()
                .filter(fault -> fault.message().key().equals("request.near-miss"))
                .toList();
        if (!misspelt.isEmpty()) {
            throw Refusal.invalid(misspelt);
        }
        return attempt.result();
    }

    private ReadLetter read(Actor actor, List<Organisation> writers, LetterRequest request, Faults faults) {
        List<Upload> saved = requireNonNullElse(request.mail(), List.of());
        if (saved.size() > 1) {
            faults.fault("mail", "file.one-at-a-time");
        }
        SavedMail mail = saved.isEmpty() ? null : readable(saved.get(0));
        Organisation from = writer(writers, request, mail, faults);
        LocalDate on = day(request, mail, faults);
        List<String> digests = mail == null ? List.of() : digestsOf(saved.get(0), mail);
        Reference reference = request.complaint() != null
                ? (request.complaint().equals(LetterRequest.NEW) ? null : Reference.of(request.complaint()))
                : matches.complaintIn(
                                actor,
                                from,
                                mail == null
                                        ? List.of(requireNonNullElse(request.text(), ""))
                                        : List.of(mail.subject(), Texts.start(mail.text(), Form.TEXT)))
                        .orElse(null);
        ComplaintView seen = from == null || reference == null
                ? null
                : matches.seenBy(
                                Correspondence.standingIn(actor, from, requireNonNullElse(on, LocalDate.now(clock))),
                                reference)
                        .orElse(null);
        if (from != null && reference != null && seen == null) {
            faults.fault("complaint", "letter.not-its-complaint", from);
        } else if (seen != null
                && on != null
                && on.isBefore(seen.summary().timing().notifiedOn())) {
            faults.fault(
                    "on", "letter.before-complaint", on, seen.summary().timing().notifiedOn());
        }
        Map<Boolean, List<Upload>> files = Stream.concat(
                        mail == null ? Stream.empty() : mail.files().stream(),
                        requireNonNullElse(request.file(), List.<Upload>of()).stream())
                .filter(file -> !request.plain() || !Envelope.isOne(file))
                .collect(Collectors.partitioningBy(file -> file.size() > 0));
        return new ReadLetter(
                from,
                on,
                seen != null ? seen.reference() : reference == null ? null : reference.text(),
                seen == null ? List.of() : seen.steps(),
                request.text() != null || mail == null ? requireNonNullElse(request.text(), "") : ownWords(mail),
                matches.recordedOn(actor, digests),
                mail,
                requireNonNull(files.get(true)),
                requireNonNull(files.get(false)).stream().map(Upload::name).toList(),
                seen,
                digests);
    }

    private static SavedMail readable(Upload file) {
        try {
            return SavedMail.read(file);
        } catch (Refusal refusal) {
            throw refusal.kind() == Refusal.Kind.INVALID
                    ? Refusal.invalid("mail", "letter.unreadable", file.name())
                    : refusal;
        }
    }

    private @Nullable Organisation writer(
            List<Organisation> writers, LetterRequest request, @Nullable SavedMail mail, Faults faults) {
        if (request.from() != null) {
            String code = faults.among(
                    "from",
                    request.from(),
                    writers.stream().map(Organisation::code).toList());
            return code == null ? null : organisations.get(code);
        }
        String sender = mail == null ? "" : mail.senderAddress().orElse("");
        List<Organisation> known = contacts.of(writers).stream()
                .filter(contact -> contact.email().equalsIgnoreCase(sender))
                .map(ContactView::organisation)
                .distinct()
                .toList();
        if (known.size() != 1) {
            faults.fault("from", "letter.writer-unknown");
        }
        return known.size() == 1 ? known.get(0) : null;
    }

    /** A guess, for a page on which somebody checks it: the only one that has a contact in the sender's domain. */
    public Optional<Organisation> likelyWriter(Actor actor, SavedMail mail) {
        List<ContactView> known = contacts.of(writers(actor));
        return mail.senderAddress()
                .map(address -> address.substring(address.indexOf('@')))
                .map(domain -> known.stream()
                        .filter(contact ->
                                contact.email().toLowerCase(Locale.ROOT).endsWith(domain))
                        .map(ContactView::organisation)
                        .distinct()
                        .toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }

    private @Nullable LocalDate day(LetterRequest request, @Nullable SavedMail mail, Faults faults) {
        LocalDate day = request.on() != null || mail == null || mail.sent() == null
                ? request.on()
                : LocalDate.ofInstant(mail.sent(), clock.getZone());
        faults.required("on", day);
        if (day != null) {
            versions.checkPastDay("on", day, LocalDate.now(clock), faults);
        }
        return day;
    }

    /** Not every program makes its ids unique, so an id counts together with its sender. */
    private static List<String> digestsOf(Upload file, SavedMail mail) {
        return mail.id().isEmpty()
                ? List.of(file.sha256())
                : List.of(file.sha256(), Digests.of(mail.senderAddress().orElse(""), mail.id()));
    }

    private String ownWords(SavedMail mail) {
        String text = Quotes.cutFrom(Texts.tidied(Texts.trimmed(Texts.start(mail.text(), 2 * Form.TEXT))))
                .replaceAll("\\p{Cs}", "\uFFFD");
        String cut = "\n\n(" + words.of(SavedMail.Caveat.CUT) + ")";
        // A line's end counts twice once a browser has sent the text back.
        return text.length() > Form.TEXT / 2 ? Texts.start(text, Form.TEXT / 2) + cut : text;
    }

    /** All of it or nothing. */
    public ComplaintView record(Actor actor, Input<LetterRequest> input) {
        List<Organisation> writers = writers(actor);
        ReadLetter read = input.valid((request, faults) -> {
            request.steps()
                    .forEach(code -> faults.lookUp(
                            "steps",
                            code,
                            typed -> Coded.find(Step.class, typed),
                            Phrase.of("letter.no-such-step", code)));
            ReadLetter understood = read(actor, writers, request, faults);
            if (understood.mail() == null
                    && understood.files().isEmpty()
                    && request.steps().isEmpty()
                    && !request.consents()) {
                faults.required("text", understood.text());
            }
            return understood;
        });
        LetterRequest request = input.valid();
        Actor writer = Correspondence.standingIn(actor, requireNonNull(read.from()), requireNonNull(read.on()));
        List<String> take = request.take();
        List<Upload> taken = IntStream.range(0, read.files().size())
                .filter(place -> take == null || take.contains(String.valueOf(place)))
                .mapToObj(read.files()::get)
                .toList();
        List<String> sender = request.keepSender() && read.mail() != null
                ? read.mail().senderAddress().stream().toList()
                : List.of();
        return siteChecks.sort(
                actor,
                furtherBorderOf(actor, read, request.more().value("border")),
                taken,
                sorted -> recorder.record(
                        actor,
                        incoming(writer, read, request),
                        sorted.stream().map(SiteChecks.Sorted::content).toList(),
                        EntryContent.attachments(request.mail()),
                        () -> keptContacts.keepFirst(actor, writer.organisation(), sender, null)));
    }

    /** That of its complaint or of its writer, or else the one that was chosen. Null for the agreement's. */
    public @Nullable String furtherBorderOf(Actor actor, ReadLetter read, String chosen) {
        Organisation from = read.from();
        if (read.seen() != null) {
            return read.seen().summary().furtherBorder();
        }
        return from != null && !from.country().equals(actor.organisation().country())
                ? from.furtherBorder()
                : borders.find(actor, chosen).map(BorderView::further).orElse(null);
    }

    private IncomingLetter incoming(Actor writer, ReadLetter read, LetterRequest request) {
        Supplier<Form> fields = () -> {
            Form form = new Form(request.more().typed());
            Stream.of("text", "seen", "forward", "entries", "askConsent").forEach(form::removeAll);
            return form;
        };
        List<String> operators = organisations.operatorCodesBeside(writer.organisation());
        Form report = fields.get();
        if (report.value("description").isEmpty()) {
            report.with(
                    "description",
                    read.text().isEmpty() && !read.files().isEmpty() ? words.say("letter.see-files") : read.text());
        }
        report.defaults(new Form().with("complainant", operators.size() == 1 ? operators.get(0) : null));
        return new IncomingLetter(
                writer,
                read.complaint() == null ? null : Reference.of(read.complaint()),
                read.text(),
                request.steps().stream()
                        .flatMap(code -> Coded.find(Step.class, code).stream())
                        .toList(),
                request.consents(),
                request.consentInAdvance(),
                request.theirReference(),
                Input.from(report, NewComplaint.class),
                step -> Input.from(
                        fields.get().with("text", step.needs("text") ? read.text() : null), StepRequest.class),
                read.digests());
    }
}
