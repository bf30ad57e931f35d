package org.envalira.web.complaint;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryContent;
import org.envalira.complaint.Queue;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Task;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.contact.Contacts;
import org.envalira.document.SavedMail;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.form.ShowAgain;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Paging;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Words;
import org.envalira.letter.IncomingLetters;
import org.envalira.letter.IncomingParcels;
import org.envalira.letter.LetterRequest;
import org.envalira.letter.ReadLetter;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.web.Choice;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** One page for a letter that has come: what was understood, what it does, and one button. */
@Controller
@Access(Access.Kind.OWN)
@RequestMapping("/letters")
@RequiredArgsConstructor
class RecordLetterPage {
    private static final int MOST_COMPLAINTS = 200;

    private final IncomingLetters letters;
    private final IncomingParcels parcels;
    private final LetterProposals proposals;
    private final SiteChecks siteChecks;
    private final Contacts contacts;
    private final Queue queue;
    private final Organisations organisations;
    private final Guidance guidance;
    private final Words words;

    @GetMapping
    String page(Actor actor, Form form, Model model) {
        List<Organisation> writers = letters.writers(actor);
        if (!form.hasUpload() && !form.has("typed")) {
            return "letter/drop";
        }
        Optional<IncomingParcels.Found> parcel = parcelIn(form);
        if (parcel.isPresent()) {
            return parcelPage(actor, parcel.get(), model);
        }
        Form request = withMail(form);
        model.addAttribute(
                "unreadable",
                request.uploads().stream()
                        .filter(file ->
                                SavedMail.isNamedLikeOne(file) && file.field().equals(Upload.FILE))
                        .map(Upload::name)
                        .toList());
        ReadLetter read = understood(actor, request);
        String furtherBorder = letters.furtherBorderOf(actor, read, form.value("border"));
        List<SiteChecks.Sorted> files = siteChecks.sort(actor, furtherBorder, read.files(), sorted -> sorted);
        Organisation from = read.from();
        form.with("from", from == null ? null : from.code())
                .with("complaint", requireNonNullElse(read.complaint(), from == null ? "" : LetterRequest.NEW))
                .defaults(proposals.of(read, files));
        model.addAttribute("read", read)
                .addAttribute("senders", writers)
                .addAttribute("complaints", complaintsOf(actor, read))
                .addAttribute("files", LetterProposals.files(read, files))
                .addAttribute("usualSteps", LetterProposals.offered(read, true))
                .addAttribute("otherSteps", LetterProposals.offered(read, false))
                .addAttribute(
                        "otherTicked",
                        LetterProposals.offered(read, false).stream()
                                .anyMatch(step -> form.values("steps").contains(step.code())))
                .addAttribute("operators", from == null ? List.of() : organisations.operatorsBeside(from))
                .addAttribute(
                        "firstContact",
                        from == null
                                        || read.mail() == null
                                        || !contacts.of(List.of(from)).isEmpty()
                                ? null
                                : read.mail().senderAddress().orElse(null))
                .addAttribute("findings", List.of(ReplyFinding.values()))
                .addAttribute("outcomes", Outcome.at(furtherBorder));
        return "letter/record";
    }

    private static Optional<IncomingParcels.Found> parcelIn(Form form) {
        return form.value("plain").equals("true") ? Optional.empty() : IncomingParcels.among(form.uploads());
    }

    private String parcelPage(Actor actor, IncomingParcels.Found found, Model model) {
        model.addAttribute("others", found.others());
        try {
            model.addAttribute("parcel", parcels.preview(actor, found));
        } catch (Refusal refusal) {
            model.addAttribute(
                    "refused",
                    refusal.faults().isEmpty()
                            ? refusal.reason()
                            : refusal.faults().get(0).message());
        }
        return "letter/parcel";
    }

    @PostMapping(params = "do=take")
    @ReadsFiles
    Redirect take(Actor actor, Form form) {
        letters.writers(actor);
        return parcels.take(actor, parcelIn(form).orElseThrow(() -> Refusal.invalid("file", "file.required")))
                .map(complaint ->
                        Redirect.at("/complaints/" + complaint.reference(), "letter.recorded", complaint.reference()))
                .orElseGet(() -> Redirect.at("/contacts/lists", "parcel.lists-taken"));
    }

    /** What the message itself names comes before the page that it was dropped on, and before a guess at its writer. */
    private ReadLetter understood(Actor actor, Form request) {
        ReadLetter read = letters.understand(actor, Input.from(request, LetterRequest.class));
        Optional<Organisation> guess = read.from() != null || read.mail() == null
                ? Optional.empty()
                : letters.likelyWriter(actor, read.mail());
        boolean droppedOnOne = read.complaint() == null
                && request.value("complaint").isEmpty()
                && !request.value("droppedOn").isEmpty();
        return guess.isEmpty() && !droppedOnOne
                ? read
                : letters.understand(
                        actor,
                        Input.from(
                                request.with(
                                                "from",
                                                guess.map(Organisation::code).orElse(null))
                                        .with("complaint", droppedOnOne ? request.value("droppedOn") : null),
                                LetterRequest.class));
    }

    /** A page has one field for files. The first that reads as an e-mail is the letter, and one that does not is attached as it is. */
    private static Form withMail(Form form) {
        List<Upload> files = new ArrayList<>(form.uploads());
        IntStream.range(0, files.size())
                .filter(place -> isMail(files.get(place)))
                .findFirst()
                .ifPresent(place -> files.set(place, files.get(place).in(Upload.MAIL)));
        Form request = new Form(form.typed()).withUploads(files);
        form.faults().forEach(request::fault);
        return request;
    }

    private static boolean isMail(Upload file) {
        try {
            return Optional.of(file)
                    .filter(SavedMail::isNamedLikeOne)
                    .map(SavedMail::read)
                    .isPresent();
        } catch (Refusal unreadable) {
            return false;
        }
    }

    private List<Choice> complaintsOf(Actor actor, ReadLetter read) {
        Stream<Summary> open = queue.open(actor, new Paging(0, MOST_COMPLAINTS)).items().stream()
                .filter(complaint -> read.from() == null || complaint.parties().contains(read.from()));
        Stream<Summary> named = read.seen() != null
                ? Stream.of(read.seen().summary())
                : Stream.ofNullable(read.complaint())
                        .flatMap(reference -> queue.find(actor, Reference.of(reference)).stream());
        return Stream.concat(
                        Stream.of(new Choice(LetterRequest.NEW, words.say("letter.new-complaint"))),
                        Stream.concat(named, open)
                                .map(complaint -> new Choice(
                                        complaint.reference(),
                                        complaint.reference() + " · "
                                                + complaint.subject().title())))
                .distinct()
                .toList();
    }

    @PostMapping
    @SkipIdempotency
    Redirect read(Actor actor, Form form) {
        letters.writers(actor);
        if (form.hasUpload() && parcelIn(form).isEmpty()) {
            // Refuses a file that is too large to be attached.
            EntryContent.attachments(
                    form.uploads().stream().filter(file -> file.size() > 0).toList());
        } else if (!form.hasUpload() && !form.has("typed")) {
            throw Refusal.invalid("file", "file.required");
        }
        throw new ShowAgain();
    }

    /** The reader's own step comes next, if the letter calls for one. */
    @PostMapping(params = "do=record")
    @ReadsFiles
    Redirect record(Actor actor, Form form) {
        Summary complaint = letters.record(actor, Input.from(withMail(form), LetterRequest.class))
                .summary();
        return Redirect.at(guidance.pageFor(Task.TaskKind.STEP, complaint), "letter.recorded", complaint.reference());
    }
}
