package org.envalira.web.account;

import lombok.RequiredArgsConstructor;
import org.envalira.account.member.AddressChanges;
import org.envalira.account.request.NewAddress;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.Requests;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Input;
import org.envalira.web.Confirmation;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
@Access(Access.Kind.OWN)
@SkipIdempotency
@RequiredArgsConstructor
class AddressPages {
    private final AddressChanges changes;

    @GetMapping("/account/address")
    String form() {
        return "account/address";
    }

    @PostMapping("/account/address")
    Redirect ask(Actor actor, Input<NewAddress> input) {
        return Redirect.at("/account", "address.asked", changes.ask(actor, input));
    }

    /** Opening the link changes nothing, since mail scanners open links too. */
    @GetMapping("/address/{secret}")
    @Access(Access.Kind.PUBLIC)
    String link(@PathVariable String secret, Model model) {
        model.addAttribute("confirmation", Confirmation.of("address", changes.addressOf(secret)));
        return "account/new-address";
    }

    @PostMapping("/address/{secret}")
    @Access(Access.Kind.PUBLIC)
    Redirect confirm(@PathVariable String secret) {
        changes.confirm(secret);
        return Redirect.at(Requests.actor().isPresent() ? "/account" : "/sign-in", "address.changed");
    }
}
