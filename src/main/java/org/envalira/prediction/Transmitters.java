package org.envalira.prediction;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Predicate;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.propagation.P1812;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.Stations;
import org.springframework.stereotype.Component;

/** Reads a transmitter from a request. */
@Component
@RequiredArgsConstructor
public class Transmitters {
    private final Stations stations;
    private final StationRegister register;
    private final Versions versions;

    /** Fills in the fields of the registered station that a request names, if it names one. */
    public <T extends Record> Input<T> withRegistered(
            Actor actor, Input<T> input, Predicate<RegisteredStation> usable) {
        String id = input.narrowedTo(PredictionRequest.class)
                .attempt((request, faults) -> requireNonNullElse(request.stationId(), ""))
                .result();
        if (id.isEmpty()) {
            return input;
        }
        RegisteredStation named = register.find(actor, id)
                .orElseThrow(() -> Refusal.invalid("stationId", "register-of-stations.unknown"));
        if (!usable.test(named)) {
            throw Refusal.invalid("stationId", "register-of-stations.operators-own");
        }
        return input.withDefaults(StationFields.of(named.station()));
    }

    /**
     * With a fault, it rests on stand-ins.
     *
     * @param mayAssume whether a usual height, power and frequency may stand for those that are lacking
     */
    public Transmitter read(PredictionRequest request, Organisation supplier, boolean mayAssume, Faults faults) {
        Station station = stations.read(request.station(), supplier, faults);
        if (!mayAssume) {
            faults.required("heightM", station.heightM());
            faults.required("eirpDbm", station.eirpDbm());
        }
        if (station.heightM() != null && station.heightM() < 1) {
            faults.fault("heightM", "field.not-a-number", 1.0, 500.0);
        }
        Optional<Double> ofChannel = Transmitter.frequencyOf(station);
        Double typed = request.frequencyMhz();
        if (typed != null
                && ofChannel.filter(mhz -> Math.abs(mhz - typed) > 0.05).isPresent()) {
            faults.fault("frequencyMhz", "prediction.other-frequency", ofChannel.get());
        }
        Optional<Double> known = ofChannel.or(() -> Optional.ofNullable(typed));
        Optional<Double> frequency = known.or(() -> Transmitter.middleOfBand(station, versions.latest()));
        if (frequency.isEmpty() && !faults.hasFault("channel") && !faults.hasFault("band")) {
            faults.fault("frequencyMhz", "prediction.needs-frequency");
        }
        if (frequency.orElse(0.0) > P1812.HIGHEST_MHZ) {
            faults.fault(ofChannel.isPresent() ? "channel" : "band", "prediction.too-high", P1812.HIGHEST_MHZ);
        }
        return Transmitter.of(station, request, frequency.orElse((double) P1812.LOWEST_MHZ), known.isEmpty());
    }
}
