package org.envalira.web.contact;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.directory.contact.ContactImport;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.Access;
import org.envalira.input.FileRequest;
import org.envalira.input.Input;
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
    String preview(Actor actor, Input<FileRequest> input, Model model) {
        List<ContactImport.ImportedContact> candidates = imports.preview(actor, input);
        model.addAttribute("candidates", candidates).addAttribute("changes", changes(candidates));
        return "contact/import";
    }

    @PostMapping(params = "do=save")
    @ReadsFiles
    Redirect save(Actor actor, Input<FileRequest> input) {
        List<ContactImport.ImportedContact> candidates = imports.save(actor, input);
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
