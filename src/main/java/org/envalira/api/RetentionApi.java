package org.envalira.api;

import lombok.RequiredArgsConstructor;
import org.envalira.complaint.retention.ErasureList;
import org.envalira.complaint.retention.Holds;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Access(Access.Kind.OWN)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class RetentionApi {
    private final ErasureList erasures;
    private final Holds holds;

    @GetMapping("/erasures")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.erasures")
    Listing<ErasureList.Announced> erasures(Actor actor, Input<Paging> input) {
        return Listing.page(erasures.of(actor), input);
    }

    @PostMapping("/erasures/approvals")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.approve-erasures")
    Listing<ErasureList.Announced> approve(Actor actor, Input<ErasureList.Approval> input) {
        return Listing.whole(erasures.approve(actor, input));
    }

    @GetMapping("/holds")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.holds")
    Listing<Holds.Hold> holds(Actor actor, Input<Paging> input) {
        return Listing.page(holds.all(actor), input);
    }

    @PutMapping("/complaints/{reference}/hold")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.hold")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void hold(Actor actor, @PathVariable Reference reference) {
        holds.put(actor, reference);
    }

    @DeleteMapping("/complaints/{reference}/hold")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.lift-hold")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void lift(Actor actor, @PathVariable Reference reference) {
        holds.lift(actor, reference);
    }
}
