package org.envalira.web.entry;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.DroppedMails;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.request.Description;
import org.envalira.complaint.request.DescriptionCorrection;
import org.envalira.complaint.request.NewAttachments;
import org.envalira.complaint.request.NewNote;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.document.SavedMail;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.form.Forms;
import org.envalira.http.form.KeepsDraft;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.RequestRecords;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
@Access(Access.Kind.CASEWORK)
@RequiredArgsConstructor
class AddPages {
    private final NewEntries newEntries;
    private final EntryForms entryForms;
    private final DroppedMails mails;
    private final EntryQueries entryQueries;

    @GetMapping("/complaints/{reference}/{kind:notes|attachments}")
    @KeepsDraft
    String form(Actor actor, @PathVariable Reference reference, @PathVariable String kind, Form form, Model model) {
        entryForms.prepare(actor, reference, form, model);
        model.addAttribute("attachment", kind.equals("attachments"));
        return "entry/add";
    }

    /** With files it is they that are added, and the text goes with the first. */
    @PostMapping("/complaints/{reference}/notes")
    @ReadsFiles
    Object note(Actor actor, @PathVariable Reference reference, Form form, Input<NewNote> input) {
        if (form.hasUpload() || form.hasFault("file")) {
            Input<NewAttachments> files = Input.from(form, NewAttachments.class);
            return form.hasUpload() && form.uploads().stream().anyMatch(SavedMail::isNamedLikeOne)
                    ? entryForms.save(
                            actor,
                            form,
                            () -> mails.add(actor, reference, files).get(0))
                    : attach(actor, reference, form, files);
        }
        return entryForms.save(actor, form, () -> newEntries.note(actor, reference, input));
    }

    @PostMapping("/complaints/{reference}/attachments")
    @ReadsFiles
    Object attach(Actor actor, @PathVariable Reference reference, Form form, Input<NewAttachments> input) {
        if (!form.hasUpload()) {
            // A correction with no new file is one of the comment.
            entryForms
                    .corrected(actor, reference, form)
                    .filter(old -> old.kind() == EntryKind.ATTACHMENT)
                    .ifPresent(old -> form.withUpload(entryQueries.ownOriginal(actor, old.id())));
        }
        return entryForms.confirmed(actor, form, () -> {
            List<EntryView> added = newEntries.attach(actor, reference, input);
            return Redirect.at(
                    "/complaints/" + added.get(0).complaint(),
                    "entry.files-added",
                    added.size(),
                    added.get(0).readers());
        });
    }

    @GetMapping("/complaints/{reference}/descriptions")
    @KeepsDraft
    String descriptionForm(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        entryForms.prepare(actor, reference, form, model);
        entryForms
                .corrected(actor, reference, form)
                .ifPresent(old -> Optional.ofNullable(old.victim())
                        .ifPresent(victim -> form.defaults(
                                RequestRecords.asForm(Description.of(requireNonNullElse(old.text(), ""), victim)))));
        return "entry/description";
    }

    @PostMapping("/complaints/{reference}/descriptions")
    Object correctDescription(
            Actor actor, @PathVariable Reference reference, Form form, Input<DescriptionCorrection> input) {
        return entryForms.save(actor, form, () -> newEntries.correctDescription(actor, reference, input));
    }

    /** A script sends a form's files ahead, to show their progress, and gets the name under which they are kept. */
    @PostMapping(path = "/uploads", produces = MediaType.TEXT_PLAIN_VALUE)
    @Access(Access.Kind.OWN)
    @ResponseBody
    @SkipIdempotency
    String upload(Form form) {
        return form.value(Forms.KEPT);
    }
}
