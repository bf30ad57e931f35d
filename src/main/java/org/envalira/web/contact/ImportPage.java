package org.envalira.web.contact;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.directory.contact.ContactImport;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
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
    String preview(Actor actor, Form form, Model model) {
        List<ContactImport.ImportedContact> candidates = imports.preview(actor, form);
        model.addAttribute("candidates", candidates).addAttribute("changes", changes(candidates));
        return "contact/import";
    }

    @PostMapping(params = "do=save")
    Redirect save(Actor actor, Form form) {
        List<ContactImport.ImportedContact> candidates = imports.save(actor, form);
        return Redirect.at(
                "/contacts",
                "import.done",
                changes(candidates),
                candidates.stream()
                        .filter(row -> row.outcome() == ContactImport.RowOutcome.BAD)
                        .count());
    }

    private static long changes(List<ContactImport.ImportedContact> candidates) {
        return candidates.stream()
                .filter(row -> row.outcome() == ContactImport.RowOutcome.NEW
                        || row.outcome() == ContactImport.RowOutcome.UPDATE)
                .count();
    }
}
