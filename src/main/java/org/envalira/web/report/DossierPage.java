package org.envalira.web.report;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.language.Words;
import org.envalira.report.AppendixRequest;
import org.envalira.report.DossierRequest;
import org.envalira.report.Dossiers;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/complaints/{reference}")
@RequiredArgsConstructor
class DossierPage {

    private final Dossiers dossiers;
    private final Words words;

    @GetMapping("/dossier")
    String page(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        Dossiers.Available offer = dossiers.offer(actor, reference);
        form.defaults(new Form().with("text", words.say("appendix.usual-action")));
        model.addAttribute("offer", offer)
                .addAttribute("c", offer.complaint())
                .addAttribute(
                        "unsent",
                        offer.other() == null
                                ? List.of()
                                : dossiers.correctionsUnknownTo(actor, reference, offer.other()));
        return "report/dossier";
    }

    @PostMapping("/dossier")
    @SkipIdempotency
    Download report(Actor actor, @PathVariable Reference reference, Input<AppendixRequest> input) {
        return dossiers.report(actor, reference, input);
    }

    @GetMapping("/dossier.pdf")
    Download pdf(Actor actor, @PathVariable Reference reference, Input<DossierRequest> input) {
        return dossiers.pdf(actor, reference, input);
    }

    @GetMapping("/dossier.zip")
    Download archive(Actor actor, @PathVariable Reference reference, Input<DossierRequest> input) {
        return dossiers.archive(actor, reference, input);
    }
}
