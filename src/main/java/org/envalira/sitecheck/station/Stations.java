package org.envalira.sitecheck.station;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryContent;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.sitecheck.request.NewStations;
import org.envalira.table.ColumnNames;
import org.springframework.stereotype.Service;

/** Stations as an entry of a complaint, with readers like any other. */
@Service
@RequiredArgsConstructor
public class Stations {
    private static final String PART = "stations";
    private static final int MOST = 5000;
    private static final int FAULTS_NAMED = 20;

    private static final ColumnNames COLUMNS = new ColumnNames()
            .field("site", "site sitename name station nom nomdusite numsite lloc emplacament estacio")
            .field("latitude", "latitude lat latitud")
            .field("longitude", "longitude lon lng long longitud")
            .field("x", "x xl93 xlambert93 easting")
            .field("y", "y yl93 ylambert93 northing")
            .field("heightM", "height heightm antennaheight hauteur hauteurantenne hba alcada altura")
            .field("azimuthDeg", "azimuth azimuthdeg azimut")
            .field("tiltDeg", "tilt tiltdeg downtilt inclinaison inclinacio")
            .field("eirpDbm", "eirp eirpdbm eirpdbw eirpw pire piredbm piredbw pirew")
            .field("technology", "technology tech technologie techno tecnologia")
            .field("channel", "channel canal arfcn")
            .field("channel.gsm", "bcch")
            .field("channel.umts", "uarfcn")
            .field("channel.lte", "earfcn")
            .field("bandwidthMhz", "bandwidth bandwidthmhz largeurdebande bandepassante ampladadebanda ampledebanda")
            .field("code", "code codi")
            .field("code.gsm", "bsic")
            .field("code.umts", "psc")
            .field("code.lte", "pci")
            .field("cgi", "cgi ecgi ncgi globalcellid")
            .field("network", "network plmn reseau xarxa operator operateur operador codeop");

    /** What is stored. */
    private record StationList(List<Station> stations) {}

    /** An entry of stations. */
    public record Listed(EntryView entry, List<Station> stations) {}

    private final StationReader reader;
    private final NewEntries newEntries;
    private final EntryQueries entryQueries;

    /** The form's one station, or all of its file's, or none if a row is wrong. */
    public Listed add(Actor actor, Reference reference, Input<NewStations> input) {
        List<Station> typed = newEntries.valid(actor, reference, EntryKind.STATION, input, (request, faults) -> {
            if (request.file() == null && request.list()) {
                faults.fault("file", "file.required");
            }
            return request.file() != null || request.list()
                    ? List.<Station>of()
                    : List.of(reader.read(request.station(), actor.organisation(), faults));
        });
        NewStations request = input.valid();
        List<Station> stations = request.file() == null ? typed : imported(request.file(), actor.organisation());
        EntryContent content = new EntryContent(
                EntryKind.STATION,
                request.file(),
                false,
                Map.of(PART, StoredJson.part(new StationList(stations))),
                StoredJson.write(stations.size()));
        return new Listed(newEntries.add(actor, reference, request.text(), request.options(), content), stations);
    }

    private List<Station> imported(Upload upload, Organisation supplier) {
        List<Station> stations = new ArrayList<>();
        List<Refusal.Fault> faults = new ArrayList<>();
        for (ColumnNames.FormRow line : COLUMNS.read(
                upload,
                MOST,
                found -> found.containsAll(List.of("latitude", "longitude")) || found.containsAll(List.of("x", "y")),
                "station.no-list")) {
            Input.Attempt<Station> row =
                    StationReader.typed(line.form()).attempt((fields, found) -> reader.read(fields, supplier, found));
            stations.add(row.result());
            row.faults()
                    .forEach(fault -> faults.add(new Refusal.Fault(
                            "file",
                            Phrase.of(
                                    "file.fault-at",
                                    String.valueOf(line.number()),
                                    Phrase.of("label." + fault.field()),
                                    fault.message()))));
        }
        if (!faults.isEmpty()) {
            throw Refusal.invalid(faults.subList(0, Math.min(faults.size(), FAULTS_NAMED)));
        }
        return stations;
    }

    public static int countOf(EntryView entry) {
        return StoredJson.read(requireNonNull(entry.headline()), Integer.class);
    }

    public static List<Station> in(EntryQueries.Opened opened) {
        return StoredJson.read(opened.part(PART), StationList.class).stations();
    }

    /** All the stations among some entries, but for those that were corrected. Each entry's owner sees that it was opened. */
    public List<Station> among(Actor actor, List<EntryView> entries) {

        return entries.stream()
                .filter(entry -> entry.kind() == EntryKind.STATION && entry.stands())
                .flatMap(entry -> in(entryQueries.open(actor, entry.id())).stream())
                .toList();
    }
}
