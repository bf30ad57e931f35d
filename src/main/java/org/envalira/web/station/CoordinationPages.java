package org.envalira.web.station;

import java.util.List;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.coordination.CoordinationView;
import org.envalira.coordination.Coordinations;
import org.envalira.coordination.Move;
import org.envalira.coordination.NewCoordinations;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Paging;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.report.CoordinationLetters;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/coordinations")
@RequiredArgsConstructor
class CoordinationPages {
    private final Coordinations coordinations;
    private final NewCoordinations newCoordinations;
    private final CoordinationLetters letters;
    private final StationSources sources;
    private final Trials trials;
    private final Organisations organisations;
    private final Versions versions;

    @GetMapping
    String list(Actor actor, Form form, Model model) {
        Paging paging = Paging.from(form);
        model.addAttribute("page", paging.cut(coordinations.of(actor))).addAttribute("paging", paging);
        return "station/coordinations";
    }

    /** An operator asks, and an administration records. */
    @GetMapping("/new")
    String form(Actor actor, Form form, Model model) {
        if (actor.isAdministration()) {
            NewCoordinations.requireRecorder(actor);
        } else {
            newCoordinations.requireOpenTo(actor);
        }
        trials.fill(actor, form);
        sources.fill(actor, form);
        model.addAttribute("agreement", versions.today()).addAttribute("operators", organisations.operators());
        return "station/request";
    }

    /** The page of a prediction hands its values on. */
    @PostMapping(path = "/new", params = "do=fill")
    @SkipIdempotency
    Redirect filled(Actor actor, Form form) {
        return trials.showAt("/coordinations/new", actor, form);
    }

    @PostMapping("/new")
    @ReadsFiles
    Redirect start(Actor actor, Form form) {
        CoordinationView made = actor.isAdministration()
                ? newCoordinations.recordPast(actor, Input.from(form, NewCoordinations.PastAgreement.class))
                : newCoordinations.request(actor, Input.from(form, NewCoordinations.Request.class));
        return Redirect.at("/coordinations/" + made.id(), "coordination.started", made.readers());
    }

    @GetMapping("/{id}")
    String one(Actor actor, @PathVariable UUID id, Form form, Model model) {
        CoordinationView one = coordinations.get(actor, id);
        Move move = Coded.find(Move.class, form.value("move"))
                .filter(one.moves()::contains)
                .orElse(null);
        model.addAttribute("one", one)
                .addAttribute("move", move)
                .addAttribute(
                        "consultable",
                        one.moves().contains(Move.CONSULT)
                                && !coordinations
                                        .operatorsFor(actor, id, Move.CONSULT)
                                        .isEmpty())
                .addAttribute("operators", move == null ? List.of() : coordinations.operatorsFor(actor, id, move));
        return "station/coordination";
    }

    @PostMapping("/{id}")
    Redirect move(
            Actor actor,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "") String move,
            Input<Coordinations.MoveRequest> input) {
        coordinations.move(actor, id, Coded.find(Move.class, move).orElseThrow(Refusal::missing), input);
        return Redirect.at("/coordinations/" + id, "step.done");
    }

    @GetMapping("/{id}/letter.pdf")
    Download letter(Actor actor, @PathVariable UUID id) {
        return letters.pdf(actor, id);
    }
}
