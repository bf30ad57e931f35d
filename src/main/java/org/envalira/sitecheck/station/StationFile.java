package org.envalira.sitecheck.station;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.directory.Organisation;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Folding;
import org.envalira.language.Phrase;
import org.envalira.parsing.Degrees;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.Texts;
import org.envalira.radio.BandNames;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.table.ColumnChoices;
import org.envalira.table.PositionNames;
import org.envalira.table.Unread;
import org.envalira.table.list.ListFile;
import org.envalira.table.list.ListRow;
import org.envalira.table.list.ListTable;
import org.jspecify.annotations.Nullable;

/** One reading of a file of stations. It knows no complaint and no account. */
public final class StationFile {
    private static final int FAULTS_NAMED = 20;

    /** What a station can do without. */
    private static final Set<String> OPTIONAL =
            Set.of("heightM", "azimuthDeg", "tiltDeg", "eirpDbm", "bandwidthMhz", "channel", "code", "cgi");

    /**
     * What a file holds.
     *
     * @param faults why it cannot be saved, if it cannot
     */
    public record Read(StationList list, ColumnChoices.@Nullable Understanding columns, List<Refusal.Fault> faults) {
        public StationList orRefuse() {
            if (!faults.isEmpty()) {
                throw Refusal.invalid(faults);
            }
            return list;
        }
    }

    private final StationReader reader;
    private final Organisation supplier;
    private final ListedRows rows;
    private final List<Station> stations = new ArrayList<>();
    private final List<Refusal.Fault> faults = new ArrayList<>();
    private final Map<String, Integer> leftOut = new TreeMap<>();
    private final List<StationList.OddValue> oddValues = new ArrayList<>();
    private final List<Refusal.Fault> oddFaults = new ArrayList<>();
    private final Map<String, Integer> oddByField = new HashMap<>();
    private final Set<List<String>> seen = new HashSet<>();

    private StationFile(StationReader reader, Organisation supplier) {
        this.reader = reader;
        this.supplier = supplier;
        this.rows = reader.newRows();
    }

    static Read read(StationReader reader, Organisation supplier, Upload upload, ColumnChoices choices) {
        StationFile file = new StationFile(reader, supplier);
        ListFile tables = ListFile.read(upload, StationColumns.KIND, file.rows.guesser(), choices, file.rows);
        boolean joined =
                !file.rows.antennas().isEmpty() && tables.tables().stream().anyMatch(StationFile::isOfSupports);
        if (joined) {
            file.join();
        } else {
            file.rows.placed().forEach(row -> file.add(row, file.placedForm(row)));
        }
        file.count(Omission.FAR_FROM_BORDER, file.rows.cutOff());
        // Where half of a column is odd, it is the column that is wrong.
        if (!file.faults.isEmpty()
                || file.oddByField.values().stream().anyMatch(odd -> 2 * odd >= file.stations.size() + 1)) {
            file.faults.addAll(file.oddFaults);
        }
        if (file.stations.isEmpty() && file.faults.isEmpty()) {
            file.faults.add(new Refusal.Fault(
                    "file",
                    !file.leftOut.isEmpty()
                            ? Phrase.of("station.all-left-out")
                            : Phrase.of(file.rows.antennas().isEmpty() ? "station.no-list" : "station.no-supports")));
        }
        Unread unread = tables.unread(table -> joined
                ? table.columns().containsKey(StationColumns.SUPPORT)
                : PositionNames.locate(table.columns().keySet()));
        return new Read(
                new StationList(file.stations, unread, file.leftOut, file.oddValues),
                choices.understanding().orElse(null),
                file.faults);
    }

    private static boolean isOfSupports(ListTable table) {
        return table.columns().containsKey(StationColumns.SUPPORT)
                && PositionNames.locate(table.columns().keySet());
    }

    /** An antenna stands where its support does. It has a row for each range of frequencies, and those are one station. */
    private void join() {
        Map<String, ListRow> supports = new HashMap<>();
        rows.placed().stream()
                .filter(row -> isOfSupports(row.table()))
                .forEach(row -> supports.putIfAbsent(StationRows.support(row), row));
        Set<String> bare = new HashSet<>(supports.keySet());
        for (ListRow antenna : rows.antennas()) {
            ListRow support = supports.get(StationRows.support(antenna));
            if (support == null) {
                count(rows.isCut() ? Omission.FAR_FROM_BORDER : Omission.NO_SUPPORT, 1);
            } else {
                bare.remove(StationRows.support(antenna));
                add(antenna, StationRows.asForm(antenna).defaults(placedForm(support)));
            }
        }
        count(Omission.NO_ANTENNA, bare.size());
    }

    /** A position that can be read is given in degrees. One that cannot is left as it is, so that its fault is named. */
    private Form placedForm(ListRow row) {
        Form form = StationRows.asForm(row);
        Position position = rows.positionOf(row);
        boolean onGrid = !form.has("latitude") && form.has("x") && form.has("y");
        if (!onGrid && !Double.isNaN(position.latitude() + position.longitude())) {
            return form.with("latitude", Numbers.plain(position.latitude()))
                    .with("longitude", Numbers.plain(position.longitude()));
        }
        boolean wholeDegrees =
                Stream.of("latitude", "longitude").allMatch(field -> !Double.isNaN(Degrees.parse(form.value(field))));
        if (wholeDegrees || form.has("position")) {
            form.fault("position", "station.position-unreadable");
        }
        return form;
    }

    private void add(ListRow row, Form form) {
        String system = form.value(StationColumns.SYSTEM);
        // A channel, a code or a generation shows a mobile station, whatever its system is called.
        if (StationRows.mobileSystems(system).isEmpty()
                && !StationRows.isOfRailway(system)
                && form.value("technology").isEmpty()) {
            form.with(
                    "technology",
                    Technology.named(form.value(StationColumns.GENERATION)).orElse(null));
            StationRows.gatherCarrier(form);
        }
        boolean published = !system.isEmpty() && form.value("technology").isEmpty();
        List<String> systems = published ? StationRows.mobileSystems(system) : List.of(form.value("technology"));
        if (systems.isEmpty()) {
            count(Omission.NOT_MOBILE, 1);
        } else if (Folding.fold(form.value(StationColumns.STATUS)).startsWith("projet")) {
            count(Omission.PLANNED, 1);
        } else if (published
                && !form.value("network").isEmpty()
                && reader.network(form.value("network")).isEmpty()) {
            count(Omission.OTHER_OPERATOR, 1);
        } else if (form.has(StationColumns.ANTENNA)
                && !seen.add(
                        form.typed().values().stream().flatMap(List::stream).toList())) {
            count(Omission.REPEATED, 1);
        } else {
            systems.forEach(
                    each -> check(row, new Form().with("technology", each).defaults(form), form.faults()));
        }
    }

    private void check(ListRow row, Form form, List<Refusal.Fault> earlier) {
        String band = form.value("band").isEmpty()
                ? BandNames.code(form.value("technology")).orElse("")
                : form.value("band");
        StationRows.gatherCarrier(form);
        // A channel says the band better than any name does.
        String code = band.isEmpty() || !form.value("channel").isEmpty()
                ? ""
                : reader.band(band, form.value("technology")).orElse(null);
        count(Omission.BAND_UNKNOWN, code == null ? 1 : 0);
        Input.Attempt<Station> attempt = attempt(form.with("band", requireNonNullElse(code, "")));
        if (earlier.isEmpty()
                && !attempt.faults().isEmpty()
                && attempt.faults().stream().allMatch(fault -> OPTIONAL.contains(fault.field()))) {
            attempt = withoutOddValues(row, form, attempt.faults());
        }
        List<Refusal.Fault> found = earlier.isEmpty() ? attempt.faults() : earlier;
        if (found.isEmpty()) {
            stations.add(attempt.result());
        }
        found.stream()
                .limit(FAULTS_NAMED - (long) faults.size())
                .forEach(fault -> faults.add(fault.atLine(row.line())));
    }

    private Input.Attempt<Station> attempt(Form form) {
        return Input.from(form, StationFields.class).attempt((fields, found) -> reader.read(fields, supplier, found));
    }

    private Input.Attempt<Station> withoutOddValues(ListRow row, Form form, List<Refusal.Fault> odd) {
        Form rest = new Form().defaults(form);
        for (Refusal.Fault fault : odd) {
            rest.with(fault.field(), "");
            oddByField.merge(fault.field(), 1, Integer::sum);
            count(Omission.ODD_VALUE, 1);
            if (oddValues.size() < FAULTS_NAMED) {
                oddValues.add(new StationList.OddValue(
                        row.line(), fault.field(), Texts.start(form.value(fault.field()), Form.LINE)));
                oddFaults.add(fault.atLine(row.line()));
            }
        }
        return attempt(rest);
    }

    private void count(Omission why, int rowCount) {
        if (rowCount > 0) {
            leftOut.merge(why.code(), rowCount, Integer::sum);
        }
    }
}
