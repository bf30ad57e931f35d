package org.envalira.web.complaint;

import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Correspondence;
import org.envalira.account.SavedDrafts;
import org.envalira.account.request.LetterToRecord;
import org.envalira.complaint.DroppedMails;
import org.envalira.complaint.Queue;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.document.SavedMail;
import org.envalira.http.Access;
import org.envalira.http.FormStamp;
import org.envalira.http.Redirect;
import org.envalira.http.form.Forms;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.LetterRecording;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Where an administration sees what the other side is waited on for, and begins to record a letter from it. */
@Controller
@Access(Access.Kind.OWN)
@RequestMapping("/correspondence")
@SkipIdempotency
@RequiredArgsConstructor
class CorrespondencePage {

    private final Correspondence correspondence;
    private final LetterRecording letters;
    private final Queue queue;
    private final DroppedMails mails;
    private final SavedDrafts drafts;
    private final Forms forms;
    private final Clock clock;

    @GetMapping
    String page(Actor actor, Form form, Model model) {
        List<Organisation> correspondents = correspondence.correspondentsOf(actor);
        Form today = new Form()
                .with(
                        "letterFrom",
                        correspondents.stream().map(Organisation::code).limit(1).toList())
                .with("letterOn", LocalDate.now(clock));
        Actor other = correspondence.recording(actor, Input.from(today, LetterToRecord.class));
        form.defaults(today);
        Paging paging = Paging.from(form);
        model.addAttribute("correspondents", correspondents)
                .addAttribute("other", other.organisation())
                .addAttribute("paging", paging)
                .addAttribute(
                        "open",
                        form.value("complaint").isEmpty()
                                ? queue.open(other, paging)
                                : Listing.whole(queue.find(other, Reference.of(form.value("complaint"))).stream()
                                        .toList()));
        return "complaint/correspondence";
    }

    @PostMapping
    Redirect begin(Actor actor, Form form, Input<LetterToRecord> letter, HttpServletResponse response) {
        if (form.hasUpload() && !correspondence.correspondentsOf(actor).isEmpty()) {
            form.with(
                    "letterOn",
                    mails.dayOf(SavedMail.read(form.upload()))
                            .orElseThrow(() -> Refusal.invalid("file", "saved-mail.no-date")));
        }
        Actor writer = correspondence.recording(actor, letter);
        Optional<Summary> complaint = queue.find(writer, Reference.of(form.value("complaint")));
        LocalDate written = letter.valid().letterOn();
        complaint
                .map(known -> known.timing().notifiedOn())
                .filter(written::isBefore)
                .ifPresent(notifiedOn -> {
                    throw Refusal.invalid("letterOn", "letter.before-complaint", written, notifiedOn);
                });
        letters.begin(actor, letter, response);
        Optional<String> page = complaint.map(known -> "/complaints/" + known.reference());
        if (!form.hasUpload()) {
            return Redirect.at(page.orElse("/"));
        }
        // The e-mail waits in the form for a note, where its readers are chosen.
        page.map(path -> path + "/notes")
                .ifPresent(notes -> drafts.save(
                        writer,
                        notes,
                        FormStamp.of(form),
                        new Form(drafts.find(writer, notes)
                                        .map(SavedDrafts.Saved::typed)
                                        .orElse(Map.of()))
                                .with(Forms.KEPT, forms.handOn(writer, form, Upload.FILE, ""))
                                .typed()));
        return Redirect.at(page.orElse("/"), page.isPresent() ? "saved-mail.waits" : "saved-mail.only-dated");
    }

    @PostMapping(params = "do=finish")
    Redirect finish(Actor actor, @RequestParam(defaultValue = "") String complaint, HttpServletResponse response) {
        letters.end(response);
        Reference reference = Reference.of(complaint);
        return Redirect.at(
                queue.find(actor, reference)
                        .map(known -> "/complaints/" + known.reference())
                        .orElse("/correspondence"),
                "letter.finished");
    }
}
