package org.envalira.api;

import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.input.Input;
import org.envalira.pairing.Pairings;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Access(Access.Kind.OWN)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class PairingApi {
    private final Pairings pairings;

    @GetMapping("/pairing")
    @ApiRoute(group = Group.LETTERS, summary = "api.route.pairing")
    Pairings.Pairing pairing(Actor actor) {
        return pairings.of(actor);
    }

    @PostMapping("/pairing")
    @ApiRoute(group = Group.LETTERS, summary = "api.route.pair")
    Pairings.Pairing pair(Actor actor, Input<Pairings.NewPairing> input) {
        return pairings.pair(actor, input);
    }

    @DeleteMapping("/pairing")
    @ApiRoute(group = Group.LETTERS, summary = "api.route.unpair")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void unpair(Actor actor) {
        pairings.unpair(actor);
    }
}
