package org.envalira.api;

import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderEditor;
import org.envalira.directory.BorderView;
import org.envalira.directory.Borders;
import org.envalira.directory.OrganisationCode;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Access(Access.Kind.OWN)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class BordersApi {
    private final Borders borders;
    private final BorderEditor editor;

    @GetMapping("/borders")
    @ApiRoute(group = ApiRoute.Group.MANAGERS, summary = "api.route.borders")
    Listing<BorderView> list(Actor actor) {
        return Listing.whole(borders.of(actor));
    }

    @PostMapping("/borders")
    @ApiRoute(group = ApiRoute.Group.MANAGERS, summary = "api.route.add-border")
    @ResponseStatus(HttpStatus.CREATED)
    BorderView add(Actor actor, Input<BorderEditor.NewBorder> input) {
        return editor.add(actor, input);
    }

    @PatchMapping("/borders/{border}")
    @ApiRoute(group = ApiRoute.Group.MANAGERS, summary = "api.route.change-border")
    BorderView change(Actor actor, @PathVariable String border, Input<BorderEditor.BorderTerms> input) {
        return editor.change(actor, border, input);
    }

    @PostMapping("/borders/{border}/operators")
    @ApiRoute(group = ApiRoute.Group.MANAGERS, summary = "api.route.add-border-operator")
    @ResponseStatus(HttpStatus.CREATED)
    AdministrationApi.OrganisationJson addOperator(
            Actor actor, @PathVariable String border, Input<BorderEditor.BorderOperator> input) {
        return AdministrationApi.OrganisationJson.of(editor.addOperator(actor, border, input));
    }

    @PatchMapping("/borders/{border}/operators/{operator}")
    @ApiRoute(group = ApiRoute.Group.MANAGERS, summary = "api.route.change-border-operator")
    AdministrationApi.OrganisationJson changeOperator(
            Actor actor,
            @PathVariable String border,
            @PathVariable OrganisationCode operator,
            Input<BorderEditor.BorderOperator> input) {
        return AdministrationApi.OrganisationJson.of(editor.changeOperator(actor, border, operator, input));
    }
}
