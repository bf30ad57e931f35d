package org.envalira.sitecheck.station;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.envalira.table.Unread;

/**
 * Stations, with an account of the file that they came from.
 *
 * @param leftOut how many rows, by the code of each {@link Omission}
 * @param oddValues the first of the values that no station can have, and that their rows were taken without
 */
public record StationList(
        List<Station> stations, Unread unread, Map<String, Integer> leftOut, List<OddValue> oddValues) {
    public record OddValue(int line, String field, String value) {}

    /** Release 0.1 stored the stations alone. */
    public StationList {
        unread = requireNonNullElse(unread, Unread.NOTHING);
        leftOut = requireNonNullElse(leftOut, Map.of());
        oddValues = requireNonNullElse(oddValues, List.of());
    }

    public static StationList of(List<Station> stations) {
        return new StationList(stations, Unread.NOTHING, Map.of(), List.of());
    }

    StationList atAFurtherBorder() {
        return new StationList(stations.stream().map(Station::atAFurtherBorder).toList(), unread, leftOut, oddValues);
    }
}
