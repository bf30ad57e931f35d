package org.envalira.sitecheck.station;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.envalira.input.Download;
import org.envalira.table.Spreadsheet;
import org.jspecify.annotations.Nullable;

/** Stations as a list that is read back as it was. */
public final class StationExport {
    private static final List<String> HEADER = List.of(
            "site",
            "latitude",
            "longitude",
            "network",
            "technology",
            "band",
            "channel",
            "code",
            "bandwidth_mhz",
            "height_m",
            "azimuth_deg",
            "tilt_deg",
            "eirp_dbm",
            "cell_id");

    private StationExport() {}

    public static Download of(List<Station> stations, Spreadsheet type) {
        return type.file("stations", HEADER, stations.stream().map(StationExport::row));
    }

    private static List<@Nullable Object> row(Station station) {
        return Arrays.<@Nullable Object>asList(
                station.site(),
                station.latitude(),
                station.longitude(),
                station.network(),
                station.technology(),
                station.band(),
                station.channel(),
                station.code(),
                station.bandwidthMhz(),
                station.heightM(),
                station.azimuthDeg(),
                station.tiltDeg(),
                station.eirpDbm(),
                Objects.toString(station.cellId(), null));
    }
}
