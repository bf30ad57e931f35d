package org.envalira.web.complaint;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.Casework;
import org.envalira.complaint.OutgoingLetters;
import org.envalira.complaint.letter.KeptLetter;
import org.envalira.complaint.letter.LetterContent;
import org.envalira.complaint.request.LetterSent;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.LetterBrief;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Task;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.letter.DraftRequest;
import org.envalira.letter.LetterDrafts;
import org.envalira.letter.LetterPasswords;
import org.envalira.letter.ListLetters;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/** The e-mail to one party, ready to be edited; and the letters that were sent. */
@Controller
@Access(Access.Kind.OWN)
@SkipIdempotency
@RequiredArgsConstructor
class WriteLetterPage {
    private static final String PAGE = "/complaints/{reference}/letters";

    private final Casework casework;
    private final LetterDrafts drafts;
    private final OutgoingLetters letters;
    private final LetterPasswords passwords;
    private final ListLetters listLetters;
    private final Guidance guidance;

    @GetMapping(PAGE)
    String page(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        Summary complaint = casework.view(actor, reference).summary();
        List<Organisation> addressees = actor.isHandler() ? letters.addressees(actor, complaint) : List.of();
        if (addressees.stream().anyMatch(addressee -> addressee.code().equals(form.value("to")))) {
            LetterDrafts.Proposal proposal = drafts.propose(actor, reference, Input.from(form, DraftRequest.class));
            LetterContent content = proposal.content();
            form.defaults(new Form()
                    .with("addresses", String.join(", ", content.addresses()))
                    .with("subject", content.subject())
                    .with("text", content.text())
                    .with("news", content.news()));
            model.addAttribute("proposal", proposal)
                    .addAttribute(
                            "due",
                            complaint.agenda().tasks().stream()
                                    .anyMatch(task -> proposal.brief().to().equals(task.organisation())));
        }
        model.addAttribute("c", complaint)
                .addAttribute("addressees", addressees)
                .addAttribute(
                        "sent",
                        letters.of(actor, reference).stream()
                                .filter(letter -> letter.sentOn() != null)
                                .toList());
        return "letter/write";
    }

    @PostMapping(PAGE)
    Download download(Actor actor, @PathVariable Reference reference, Input<DraftRequest> input) {
        return drafts.download(actor, drafts.write(actor, reference, input).id());
    }

    @PostMapping(path = PAGE, params = "do=dossier")
    Download dossier(Actor actor, @PathVariable Reference reference, Input<DraftRequest> input) {
        return drafts.dossier(actor, drafts.write(actor, reference, input).id());
    }

    @PostMapping(path = PAGE, params = "do=parcel")
    Download parcel(Actor actor, @PathVariable Reference reference, Input<DraftRequest> input) {
        return drafts.parcel(actor, drafts.write(actor, reference, input).id());
    }

    @PostMapping(path = PAGE, params = "do=sent")
    Redirect sent(Actor actor, @PathVariable Reference reference, Form form, Input<DraftRequest> input) {
        // A second click, or a colleague's, must not put a second letter into the history.
        UUID letter = letters.of(actor, reference).stream()
                .limit(1)
                .filter(last -> last.wasSentTo(form.value("to"))
                        && form.value("news")
                                .equals(String.valueOf(last.content().news()))
                        && last.content().text().equals(form.text("text")))
                .map(KeptLetter::id)
                .findFirst()
                .orElseGet(() -> drafts.asSent(actor, reference, input).id());
        return next(letters.sent(actor, letter, Input.from(form, LetterSent.class)), "letter.sent");
    }

    @PostMapping(path = PAGE, params = "do=skip")
    Redirect skip(Actor actor, @PathVariable Reference reference, Input<DraftRequest> input) {
        LetterBrief brief = letters.brief(actor, reference, () -> input.valid().to());
        return next(
                letters.doWithout(actor, brief, requireNonNullElse(input.valid().news(), brief.news())),
                "letter.skipped");
    }

    @PostMapping(path = PAGE, params = "do=password")
    Redirect changePassword(Actor actor, @PathVariable Reference reference, Form form, Input<DraftRequest> input) {
        LetterBrief brief = letters.brief(actor, reference, () -> input.valid().to());
        passwords.change(
                actor, OrganisationCode.of(brief.to().code()), Input.from(form, LetterPasswords.PasswordChange.class));
        return Redirect.at(
                "/complaints/" + brief.ours().reference() + "/letters?to="
                        + brief.to().code(),
                "letter.password-changed");
    }

    @GetMapping("/letters/{id}.eml")
    Download kept(Actor actor, @PathVariable UUID id) {
        return listLetters.isOfAList(actor, id) ? listLetters.download(actor, id) : drafts.download(actor, id);
    }

    private Redirect next(ComplaintView complaint, String key) {
        return Redirect.at(guidance.pageFor(Task.TaskKind.WRITE, complaint.summary()), key);
    }
}
