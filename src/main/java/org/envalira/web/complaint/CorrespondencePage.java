package org.envalira.web.complaint;

import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Correspondence;
import org.envalira.account.request.LetterToRecord;
import org.envalira.complaint.Queue;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.LetterRecording;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Begins and ends the recording of a letter about a coordination, an arrangement, a revision or a list of contacts. */
@Controller
@Access(Access.Kind.OWN)
@RequestMapping("/correspondence")
@SkipIdempotency
@RequiredArgsConstructor
class CorrespondencePage {
    private final Correspondence correspondence;
    private final LetterRecording letters;
    private final Queue queue;
    private final Clock clock;

    @GetMapping
    String page(Actor actor, Form form, Model model) {
        List<Organisation> correspondents = correspondence.correspondentsOf(actor);
        if (correspondents.isEmpty()) {
            throw Refusal.forbidden("letter.not-by-correspondence");
        }
        form.defaults(
                new Form().with("letterFrom", correspondents.get(0).code()).with("letterOn", LocalDate.now(clock)));
        model.addAttribute("correspondents", correspondents);
        return "complaint/correspondence";
    }

    /** Mail that release 0.2 sent has this link. One that was recorded and never forwarded waits for the letter that does so. */
    @GetMapping(params = "complaint")
    Redirect letters(Actor actor, @RequestParam Reference complaint) {
        return Redirect.at(queue.find(actor, complaint)
                .map(known -> "/complaints/" + known.reference() + "/letters?to="
                        + known.otherAdministration().code())
                .orElse("/letters"));
    }

    @PostMapping
    Redirect begin(Actor actor, Input<LetterToRecord> letter, HttpServletResponse response) {
        letters.begin(actor, letter, response);
        return Redirect.at("/stations");
    }

    @PostMapping(params = "do=finish")
    Redirect finish(HttpServletResponse response) {
        letters.end(response);
        return Redirect.at("/", "letter.finished");
    }
}
