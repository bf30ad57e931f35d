package org.envalira.prediction;

import org.envalira.input.field.Between;
import org.envalira.propagation.P1812;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.sitecheck.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * A station to predict, typed or taken from the register. With no azimuth its antenna radiates alike in all directions.
 *
 * @param stationId in the register; fields that are sent as well replace that station's
 * @param frequencyMhz in place of a channel
 */
public record PredictionRequest(
        StationFields station,
        @Nullable String stationId,

        @Between(min = P1812.LOWEST_MHZ, max = P1812.HIGHEST_MHZ) @Nullable
        Double frequencyMhz,

        @Between(min = -90, max = 90) @Nullable Double mechanicalTiltDeg,
        @Between(min = 10, max = 360) @Nullable Double horizontalWidthDeg,
        @Between(min = 2, max = 180) @Nullable Double verticalWidthDeg) {
    public static PredictionRequest of(Station station) {
        return new PredictionRequest(StationFields.of(station), null, null, null, null, null);
    }
}
