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
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.RequestRecords;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.prediction.StationRegister;
import org.envalira.prediction.Transmitter;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.Stations;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Fills a form with the station that its link names: in the register, in an entry, or of a coordination. */
@Component
@RequiredArgsConstructor
class StationSources {
    /** A listed station is known by its place among those of one entry, or among all of a complaint that the reader reads. */
    public record StationLink(
            @Nullable String coordination,
            @Nullable String registered,
            @Between(min = 0, max = 1e9) @Nullable Integer listed,
            @Nullable String entry,
            @Default("") String complaint) {}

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
        StationLink link = Input.from(form, StationLink.class).valid();
        if (link.coordination() != null) {
            Transmitter transmitter =
                    coordinations.get(actor, Ids.of(link.coordination())).transmitter();
            form.defaults(RequestRecords.asForm(transmitter.asRequest()));
            return Optional.of(transmitter);
        }
        Optional<Station> named = stationOf(actor, link);
        named.ifPresent(station -> form.defaults(RequestRecords.asForm(StationFields.of(station))));
        return named.filter(station -> versions.border().isNear(station.latitude(), station.longitude()))
                .flatMap(station -> Transmitter.of(station, versions.latest()));
    }

    private Optional<Station> stationOf(Actor actor, StationLink link) {
        if (link.registered() != null) {
            return Optional.of(register.find(actor, link.registered())
                    .orElseThrow(Refusal::missing)
                    .station());
        }
        if (link.listed() == null) {
            return Optional.empty();
        }
        int place = link.listed();
        Optional<Station> listed = link.entry() != null
                ? listedIn(entryQueries.open(actor, Ids.of(link.entry()))).stream()
                        .skip(place)
                        .findFirst()
                : stations.open(actor, entryQueries.entriesOf(actor, Reference.of(link.complaint())), place);
        return Optional.of(listed.orElseThrow(Refusal::missing));
    }

    private static List<Station> listedIn(EntryQueries.Opened opened) {
        return opened.entry().kind() == EntryKind.STATION ? Stations.in(opened) : List.of();
    }
}
