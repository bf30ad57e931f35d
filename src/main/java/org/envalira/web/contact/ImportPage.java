package org.envalira.web.contact;

import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.directory.contact.ContactImport;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Input;
import org.envalira.table.list.ListUpload;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/contacts/import")
@RequiredArgsConstructor
class ImportPage {
    private final ContactImport imports;

    @GetMapping
    String form(Actor actor) {
        actor.requireKeeperOfContacts();
        return "contact/import";
    }

    @PostMapping
    @SkipIdempotency
    String preview(Actor actor, Input<ListUpload> input, Model model) {
        ContactImport.ImportedContacts outline = imports.preview(actor, input);
        model.addAttribute("outline", outline).addAttribute("changes", changes(outline));
        return "contact/import";
    }

    @PostMapping(params = "do=save")
    @ReadsFiles
    Redirect save(Actor actor, Input<ListUpload> input) {
        ContactImport.ImportedContacts outline = imports.save(actor, input);
        return Redirect.at("/contacts", "import.done", changes(outline), outline.count(ContactImport.RowOutcome.BAD));
    }

    private static long changes(ContactImport.ImportedContacts outline) {
        return outline.count(ContactImport.RowOutcome.NEW, ContactImport.RowOutcome.UPDATE);
    }
}
