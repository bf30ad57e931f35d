package org.envalira.web.contact;

import java.nio.charset.StandardCharsets;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.pairing.Pairings;
import org.envalira.web.Confirmation;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.OWN)
@RequestMapping(PairingPage.PAGE)
@RequiredArgsConstructor
class PairingPage {
    static final String PAGE = "/pairing";

    private final Pairings pairings;

    @GetMapping
    String page(Actor actor, Model model) {
        model.addAttribute("pairing", pairings.of(actor));
        return "contact/pairing";
    }

    @GetMapping("/card.txt")
    Download card(Actor actor) {
        byte[] card = pairings.of(actor).card().getBytes(StandardCharsets.UTF_8);
        return new Download("envalira-card-" + actor.code() + ".txt", "text/plain", target -> target.write(card));
    }

    @PostMapping
    Redirect pair(Actor actor, Input<Pairings.NewPairing> input) {
        return Redirect.at(PAGE, "pairing.done", pairings.pair(actor, input).other());
    }

    @PostMapping(params = "do=deliver")
    Redirect deliver(Actor actor, Input<Pairings.Delivery> input) {
        return Redirect.at(PAGE, "pairing.done", pairings.deliver(actor, input).other());
    }

    @PostMapping(params = "do=unpair")
    Object unpair(Actor actor, Form form) {
        return Confirmation.of("unpairing", pairings.of(actor).other()).before(form, () -> {
            pairings.unpair(actor);
            return Redirect.at(PAGE, "unpairing.done");
        });
    }

    @PostMapping(params = "do=keys")
    Object renewKeys(Actor actor, Form form) {
        return Confirmation.of("new-card", pairings.of(actor).other())
                .before(
                        form,
                        () -> Redirect.at(
                                PAGE, "new-card.done", pairings.renewKeys(actor).other()));
    }
}
