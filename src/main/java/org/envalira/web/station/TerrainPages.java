package org.envalira.web.station;

import java.time.Duration;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.terrain.Relief;
import org.envalira.terrain.Terrain;
import org.envalira.web.Confirmation;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
@Access(Access.Kind.OWN)
@RequiredArgsConstructor
class TerrainPages {
    private static final String PAGE = "/admin/terrain";

    private final Terrain terrain;

    /** Its address holds the version of the tiles, so a browser may keep it. */
    @GetMapping("/relief.png")
    ResponseEntity<byte[]> relief(Input<Relief.Window> input) {
        return ResponseEntity.ok()
                .contentType(MediaType.IMAGE_PNG)
                .cacheControl(CacheControl.maxAge(Duration.ofDays(7)).cachePrivate())
                .body(Relief.png(terrain.ground(), input.valid()));
    }

    @GetMapping(PAGE)
    String status(Actor actor, Model model) {
        model.addAttribute("terrain", terrain.status(actor));
        return "admin/terrain";
    }

    @PostMapping(PAGE)
    @SkipIdempotency
    Redirect add(Actor actor, Input<Terrain.NewTile> input) {
        terrain.add(actor, input);
        return Redirect.at(PAGE, "terrain.added");
    }

    @PostMapping(path = PAGE, params = "name")
    Object remove(Actor actor, Form form, Input<Terrain.TileName> input) {
        actor.requireSystem();
        return Confirmation.of("untile", form.value("name")).before(form, () -> {
            terrain.remove(actor, input);
            return Redirect.at(PAGE, "terrain.removed");
        });
    }
}
