package org.envalira.sitecheck.station;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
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
import org.envalira.input.Download;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.parsing.Numbers;
import org.envalira.radio.FieldStrength;
import org.envalira.sitecheck.request.NewStations;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.table.Spreadsheet;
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
            StationList read,
            @Nullable Upload file,
            @Nullable String text,
            EntryOptions options) {
        StationList stations = newEntries.furtherBorderOf(actor, reference) == null ? read : read.atAFurtherBorder();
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

    /** Lists give a power in dBm, dBW or watts. With no unit it is dBm. NaN if no station can have it. */
    public static double dbmOf(String power) {
        double number = Numbers.parse(power);
        double dbm = switch (Numbers.unitOf(power)) {
            case "dbw" -> number + 30;
            case "mw" -> 10 * Math.log10(number);
            case "w" -> 10 * Math.log10(number) + 30;
            case "kw" -> 10 * Math.log10(number) + 60;
            default -> number;
        };
        return dbm >= 0 && dbm <= 100 ? FieldStrength.rounded(dbm) : Double.NaN;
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

    /** All the stations among some entries, but for those that were corrected. Ranking or matching them is no opening, so nothing is logged. */
    public List<Station> among(Actor actor, List<EntryView> entries) {
        return standing(entries).stream()
                .flatMap(entry -> in(entryQueries.forHeadline(actor, entry)).stream())
                .toList();
    }

    /** The one at a place of {@link #among}. Only its own entry is opened. */
    public Optional<Station> open(Actor actor, List<EntryView> entries, int place) {
        int before = 0;
        for (EntryView entry : standing(entries)) {
            if (place >= before && place < before + countOf(entry)) {
                return Optional.of(in(entryQueries.open(actor, entry.id())).get(place - before));
            }
            before += countOf(entry);
        }
        return Optional.empty();
    }

    private static List<EntryView> standing(List<EntryView> entries) {
        return entries.stream()
                .filter(entry -> entry.kind() == EntryKind.STATION && entry.stands())
                .toList();
    }

    /** A list leaves as a file only for its owner, who may want to correct it. */
    public Download export(Actor actor, UUID id, String type) {
        if (!entryQueries.entry(actor, id).owner().code().equals(actor.code())) {
            throw Refusal.forbidden("entry.original-not-shared");
        }
        return StationExport.of(in(entryQueries.export(actor, id, EntryKind.STATION)), Spreadsheet.of(type));
    }
}
