package org.envalira.web.complaint;

import lombok.RequiredArgsConstructor;
import org.envalira.complaint.LetterDates;
import org.envalira.complaint.request.LetterDatesCorrection;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/complaints/{reference}/letter-dates")
@RequiredArgsConstructor
class LetterDatesPage {

    private final LetterDates letterDates;

    @GetMapping
    String form(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        LetterDates.Correctable letters = letterDates.toCorrect(actor, reference);
        Form recorded = new Form().with("notifiedOn", letters.notifiedOn());
        letters.steps().forEach(step -> recorded.with(step.field(), step.line().letterOn()));
        form.defaults(recorded);
        model.addAttribute("letters", letters)
                .addAttribute("c", letters.complaint().summary());
        return "complaint/letter-dates";
    }

    @PostMapping
    Redirect correct(Actor actor, @PathVariable Reference reference, Input<LetterDatesCorrection> input) {
        Summary complaint = letterDates.correct(actor, reference, input).summary();
        return Redirect.at(
                "/complaints/" + complaint.reference(),
                "letter-dates.saved",
                complaint.timing().deadline());
    }
}
