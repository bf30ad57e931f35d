package org.envalira.api;

import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.coordination.CoordinationView;
import org.envalira.coordination.Coordinations;
import org.envalira.coordination.Move;
import org.envalira.coordination.NewCoordinations;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.report.CoordinationLetters;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Access(Access.Kind.CASEWORK)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class CoordinationsApi {
    private final Coordinations coordinations;
    private final NewCoordinations newCoordinations;
    private final CoordinationLetters letters;

    @GetMapping("/coordinations")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.coordinations")
    Listing<CoordinationView> list(Actor actor, Input<Paging> input) {
        return Listing.page(coordinations.of(actor), input);
    }

    @PostMapping("/coordinations")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.request-coordination")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    CoordinationView request(Actor actor, Input<NewCoordinations.Request> input) {
        return newCoordinations.request(actor, input);
    }

    @PostMapping("/coordinations/past")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.past-coordination")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    CoordinationView recordPast(Actor actor, Input<NewCoordinations.PastAgreement> input) {
        return newCoordinations.recordPast(actor, input);
    }

    @GetMapping("/coordinations/{id}")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.coordination")
    CoordinationView one(Actor actor, @PathVariable UUID id) {
        return coordinations.get(actor, id);
    }

    @GetMapping("/coordinations/{id}/letter.pdf")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.coordination-letter")
    Download letter(Actor actor, @PathVariable UUID id) {
        return letters.pdf(actor, id);
    }

    @PostMapping("/coordinations/{id}/{move}")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.coordination-move")
    CoordinationView move(
            Actor actor, @PathVariable UUID id, @PathVariable String move, Input<Coordinations.MoveRequest> input) {
        return coordinations.move(actor, id, Coded.find(Move.class, move).orElseThrow(Refusal::missing), input);
    }
}
