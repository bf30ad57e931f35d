package org.envalira.demo;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.member.DemoAccounts;
import org.envalira.coordination.Coordinations;
import org.envalira.coordination.Move;
import org.envalira.coordination.NewCoordinations;
import org.envalira.directory.Actor;
import org.envalira.directory.Role;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.language.Coded;
import org.envalira.prediction.StationRegister;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** Gives the demo its register of stations, and its coordinations. */
@Component
@Profile("demo")
@RequiredArgsConstructor
class DemoStations {
    private final DemoAccounts accounts;
    private final StationRegister register;
    private final NewCoordinations newCoordinations;
    private final Coordinations coordinations;

    /** The ids of stations and of coordinations, by their site. */
    private final Map<String, UUID> stations = new HashMap<>();

    private final Map<String, UUID> requests = new HashMap<>();

    void play(DemoScript.Act act) {
        Form form = new Form();
        requireNonNull(act.with()).forEach(form::with);
        String site = form.value("site");
        Actor actor = accounts.actor(act.by(), Role.MANAGER);
        switch (act.what()) {
            case "station" ->
                stations.put(
                        site,
                        requireNonNull(register.supply(actor, Input.from(form, StationRegister.Supply.class))
                                        .station())
                                .id());
            case "request" ->
                requests.put(
                        site,
                        newCoordinations
                                .request(
                                        actor,
                                        Input.from(
                                                form.with("stationId", stations.get(site)),
                                                NewCoordinations.Request.class))
                                .id());
            default ->
                coordinations.move(
                        actor,
                        requireNonNull(requests.get(site)),
                        Coded.find(Move.class, act.what()).orElseThrow(),
                        Input.from(form, Coordinations.MoveRequest.class));
        }
    }
}
