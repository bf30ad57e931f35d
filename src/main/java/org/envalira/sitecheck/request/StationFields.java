package org.envalira.sitecheck.request;

import java.util.Objects;
import org.envalira.input.field.Angle;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Quantity;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.station.Station;
import org.jspecify.annotations.Nullable;

/** One station, typed or from a row of a list. Its position is in degrees, or in the metres of the national grid. */
public record StationFields(
        @Default("") String site,
        @Angle(90) @Nullable Double latitude,
        @Angle(180) @Nullable Double longitude,
        @Quantity @Nullable String x,
        @Between(min = -90, max = 10_000_000) @Nullable Double y,
        @Between(min = 0, max = 500) @Nullable Double heightM,
        @Between(min = 0, max = 360) @Nullable Double azimuthDeg,
        @Between(min = -90, max = 90) @Nullable Double tiltDeg,
        @Quantity @Nullable String eirpDbm,
        @Nullable String technology,
        @Quantity(whole = true) @Nullable String channel,
        @Quantity @Nullable String bandwidthMhz,

        @Between(min = 0, max = Technology.HIGHEST_CODE) @Nullable
        Integer code,

        @Nullable String network,
        @Default("") String cgi,
        @Nullable String band) {
    public static StationFields of(Station station) {
        return new StationFields(
                station.site(),
                station.latitude(),
                station.longitude(),
                null,
                null,
                station.heightM(),
                station.azimuthDeg(),
                station.tiltDeg(),
                Objects.toString(station.eirpDbm(), null),
                station.technology() == null ? null : station.technology().code(),
                Objects.toString(station.channel(), null),
                Objects.toString(station.bandwidthMhz(), null),
                station.code(),
                station.network(),
                Objects.toString(station.cellId(), ""),
                // A channel says its band, and a band left in a form would contradict the next channel that is typed.
                station.channel() == null ? station.band() : null);
    }
}
