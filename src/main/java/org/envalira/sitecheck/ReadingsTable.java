package org.envalira.sitecheck;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.envalira.agreement.Conventions;
import org.envalira.agreement.RadioChecks;
import org.envalira.border.Border;
import org.envalira.input.Download;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Network;
import org.envalira.radio.Range;
import org.envalira.sitecheck.request.NewSpotReadings;
import org.envalira.table.CsvExport;

/** The product's own table: as a template to fill in, and as what typed spot readings become. */
public final class ReadingsTable {
    public static final int SPOTS = 12;
    static final String SPOTS_FILE = "spot-readings.csv";

    public static final List<String> COLUMNS = List.of(
            "time",
            "latitude",
            "longitude",
            "technology",
            "channel",
            "frequency_mhz",
            "code",
            "network",
            "bandwidth_mhz",
            "field_dbuvm",
            "level_dbm");

    private ReadingsTable() {}

    /** The header alone: an example row that is left in would become a reading. */
    public static Download template() {
        return Download.csv("site-check-template.csv", target -> {
            try (CsvExport csv = new CsvExport(target)) {
                csv.row(COLUMNS);
            }
        });
    }

    /** One cell, and numbered rows of {@code latitude.n}, {@code longitude.n} and {@code signal.n}. */
    static Upload ofSpots(NewSpotReadings cell, Conventions conventions, Border border, Faults faults) {
        RadioChecks.channelAndCode(cell.technology(), cell.channel(), cell.code(), faults);
        if (cell.measurement().bandwidthMhz() != null) {
            RadioChecks.bandwidth(
                    cell.technology(), Numbers.parse(cell.measurement().bandwidthMhz()), faults);
        }
        Network network = faults.lookUp("network", cell.network(), Network::parse, Phrase.of("field.not-a-network"));
        boolean field = cell.unit().equals("dbuvm");
        Form form = cell.spots();
        form.typed().keySet().stream()
                .filter(name -> name.matches("(latitude|longitude|signal)\\.\\d{1,9}"))
                .filter(name -> !new Range(1, SPOTS).contains(Integer.parseInt(name.substring(name.indexOf('.') + 1))))
                .forEach(name -> form.fault(name, "spots.too-many", SPOTS));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvExport csv = new CsvExport(bytes)) {
            csv.row(COLUMNS);
            for (int spot = 1; spot <= SPOTS; spot++) {
                String[] fields = {"latitude." + spot, "longitude." + spot, "signal." + spot};
                if (spot == 1
                        || Arrays.stream(fields)
                                .anyMatch(name -> !form.value(name).isEmpty())) {
                    form.require(fields);
                    Double level = field
                            ? form.number(fields[2], 0, 160)
                            : form.number(fields[2], conventions.weakestLevelDbm(), conventions.strongestLevelDbm());
                    Double latitude = form.degrees(fields[0], 90);
                    Double longitude = form.degrees(fields[1], 180);
                    if (latitude != null && longitude != null && border.looksSwapped(latitude, longitude)) {
                        form.fault(fields[0], "field.swapped");
                    }
                    csv.row(
                            null,
                            latitude,
                            longitude,
                            cell.technology(),
                            cell.channel(),
                            null,
                            cell.code(),
                            network,
                            null,
                            field ? level : null,
                            field ? null : level);
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Upload.of(SPOTS_FILE, bytes.toByteArray());
    }
}
