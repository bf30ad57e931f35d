package org.envalira.sitecheck.station;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.envalira.table.Unread;

/**
 * Stations, with an account of the file that they came from.
 *
 * @param leftOut how many rows, by the code of each {@link Omission}
 */
public record StationList(List<Station> stations, Unread unread, Map<String, Integer> leftOut) {
    /** Release 0.1 stored the stations alone. */
    public StationList {
        unread = requireNonNullElse(unread, Unread.NOTHING);
        leftOut = requireNonNullElse(leftOut, Map.of());
    }

    public static StationList of(List<Station> stations) {
        return new StationList(stations, Unread.NOTHING, Map.of());
    }
}
