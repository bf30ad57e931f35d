package org.envalira.sitecheck.station;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryContent;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.request.EntryOptions;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.RememberedColumns;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Upload;
import org.envalira.sitecheck.request.NewStations;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.table.list.ListUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Stations as an entry of a complaint, with readers like any other. */
@Service
@RequiredArgsConstructor
public class Stations {
    static final String PART = "stations";

    /** An entry of stations. */
    public record Listed(EntryView entry, StationList list) {}

    private final StationReader reader;
    private final RememberedColumns remembered;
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
        StationList stations = request.file() == null
                ? StationList.of(typed)
                : read(actor, new ListUpload(request.file(), request.rememberColumns(), request.columns()))
                        .orRefuse();
        return add(actor, reference, stations, request.file(), request.text(), request.options());
    }

    public Listed add(
            Actor actor,
            Reference reference,
            StationList stations,
            @Nullable Upload file,
            @Nullable String text,
            EntryOptions options) {
        EntryContent content = new EntryContent(
                EntryKind.STATION,
                file,
                false,
                Map.of(PART, StoredJson.part(stations)),
                StoredJson.write(stations.stations().size()));
        return new Listed(newEntries.add(actor, reference, text, options, content), stations);
    }

    /** One station as it was typed. Without a network, it is the supplier's. */
    public Station read(StationFields typed, Organisation supplier, Faults faults) {
        return reader.read(typed, supplier, faults);
    }

    /** Stores nothing, unless the columns are to be remembered. */
    public StationFile.Read preview(Actor actor, Input<ListUpload> input) {
        actor.requireMember();
        ListUpload sent = input.valid();
        if (sent.rememberColumns()) {
            actor.requireHandler();
        }
        return read(actor, sent);
    }

    /** Files take turns, since a workbook and a country's rows would not fit into the heap many times over. */
    private synchronized StationFile.Read read(Actor actor, ListUpload sent) {
        return remembered.reading(
                actor.organisation(),
                StationColumns.KIND,
                sent,
                choices -> StationFile.read(reader, actor.organisation(), sent.file(), choices));
    }

    public static int countOf(EntryView entry) {
        return StoredJson.read(requireNonNull(entry.headline()), Integer.class);
    }

    public static List<Station> in(EntryQueries.Opened opened) {
        return listIn(opened).stations();
    }

    public static StationList listIn(EntryQueries.Opened opened) {
        return StoredJson.read(opened.part(PART), StationList.class);
    }

    /** All the stations among some entries, but for those that were corrected. Each entry's owner sees that it was opened. */
    public List<Station> among(Actor actor, List<EntryView> entries) {

        return entries.stream()
                .filter(entry -> entry.kind() == EntryKind.STATION && entry.stands())
                .flatMap(entry -> in(entryQueries.open(actor, entry.id())).stream())
                .toList();
    }
}
