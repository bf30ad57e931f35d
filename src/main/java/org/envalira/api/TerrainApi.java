package org.envalira.api;

import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Input;
import org.envalira.terrain.Terrain;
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
class TerrainApi {
    private final Terrain terrain;

    @GetMapping("/installation/terrain")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.terrain")
    Terrain.Status status(Actor actor) {
        return terrain.status(actor);
    }

    @PostMapping("/installation/terrain")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.add-tile")
    @ResponseStatus(HttpStatus.CREATED)
    @SkipIdempotency
    Terrain.Status add(Actor actor, Input<Terrain.NewTile> input) {
        return terrain.add(actor, input);
    }

    @DeleteMapping("/installation/terrain")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.remove-tile")
    Terrain.Status remove(Actor actor, Input<Terrain.TileName> input) {
        return terrain.remove(actor, input);
    }
}
