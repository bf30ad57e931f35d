package org.envalira.web.contact;

import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.contact.ListExchange;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.input.Ids;
import org.envalira.input.Refusal;
import org.envalira.web.Confirmation;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping(ListsPage.PAGE)
@RequiredArgsConstructor
class ListsPage {
    static final String PAGE = "/contacts/lists";

    private final ListExchange exchange;

    @GetMapping
    String lists(Actor actor, Model model) {
        model.addAttribute("exchange", exchange.of(actor));
        return "contact/lists";
    }

    @PostMapping(params = "do=send")
    Object send(Actor actor, Form form) {
        ListExchange.Exchange standing = exchange.of(actor);
        // An empty list makes sense only to take back the last contacts that were sent.
        if (standing.unsent().isEmpty() && standing.sent().isEmpty()) {
            throw Refusal.conflict("lists.nothing-to-send");
        }
        Organisation neighbour = standing.neighbour();
        return Confirmation.of("sending", neighbour)
                .before(
                        form,
                        () -> Redirect.at(
                                PAGE,
                                "sending.done",
                                neighbour,
                                exchange.send(actor).contacts()));
    }

    @PostMapping(params = "acknowledge")
    Redirect acknowledge(Actor actor, @RequestParam(defaultValue = "") String acknowledge) {
        exchange.acknowledge(actor, Ids.of(acknowledge));
        return Redirect.at(PAGE, "lists.acknowledged");
    }
}
