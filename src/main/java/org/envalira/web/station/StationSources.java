package org.envalira.web.station;

import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.Reference;
import org.envalira.coordination.Coordinations;
import org.envalira.directory.Actor;
import org.envalira.input.Form;
import org.envalira.input.Ids;
import org.envalira.input.Refusal;
import org.envalira.input.RequestRecords;
import org.envalira.prediction.StationRegister;
import org.envalira.prediction.Transmitter;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.Stations;
import org.springframework.stereotype.Component;

/** Fills a form with the station that its link names: in the register, in an entry, or of a coordination. */
@Component
@RequiredArgsConstructor
class StationSources {
    private final StationRegister register;
    private final Coordinations coordinations;
    private final EntryQueries entryQueries;
    private final Stations stations;
    private final Versions versions;

    /** Empty if the link names none, or one that cannot be predicted as it is. */
    Optional<Transmitter> fill(Actor actor, Form form) {
        if (form.has("latitude")) {
            return Optional.empty();
        }
        if (form.has("coordination")) {
            Transmitter transmitter = coordinations
                    .get(actor, Ids.parse(form.value("coordination")).orElseThrow(Refusal::missing))
                    .transmitter();
            form.defaults(RequestRecords.asForm(transmitter.asRequest()));
            return Optional.of(transmitter);
        }
        Optional<Station> named = stationOf(actor, form);
        named.ifPresent(station -> form.defaults(RequestRecords.asForm(StationFields.of(station))));
        return named.filter(station -> versions.border().isNear(station.latitude(), station.longitude()))
                .flatMap(station -> Transmitter.of(station, versions.latest()));
    }

    /** A listed station is known by its place among all the stations of a complaint that the reader reads, or among those of one entry. */
    private Optional<Station> stationOf(Actor actor, Form form) {
        if (form.has("registered")) {
            return Optional.of(register.find(actor, form.value("registered"))
                    .orElseThrow(Refusal::missing)
                    .station());
        }
        if (!form.has("listed")) {
            return Optional.empty();
        }
        if (!form.value("listed").matches("\\d{1,9}")) {
            throw Refusal.missing();
        }

        int place = Integer.parseInt(form.value("listed"));
        Optional<Station> listed = form.has("entry")
                ? listedIn(entryQueries.open(actor, Ids.of(form.value("entry")))).stream()
                        .skip(place)
                        .findFirst()
                : stations.open(actor, entryQueries.entriesOf(actor, Reference.of(form.value("complaint"))), place);
        return Optional.of(listed.orElseThrow(Refusal::missing));
    }

    private static List<Station> listedIn(EntryQueries.Opened opened) {
        return opened.entry().kind() == EntryKind.STATION ? Stations.in(opened) : List.of();
    }
}
