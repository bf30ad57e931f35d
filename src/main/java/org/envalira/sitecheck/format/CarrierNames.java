package org.envalira.sitecheck.format;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.envalira.table.guess.ColumnValues;

/** Lets a list of stations understand the columns of a carrier as a site check does. */
public final class CarrierNames {
    private static final Map<Meaning, String> FIELDS = Map.of(
            Meaning.TECHNOLOGY,
            "technology",
            Meaning.CHANNEL,
            "channel",
            Meaning.CODE,
            "code",
            Meaning.BANDWIDTH,
            "bandwidthMhz",
            Meaning.NETWORK,
            "network",
            Meaning.MCC,
            "mcc",
            Meaning.MNC,
            "mnc",
            Meaning.CGI,
            "cgi");

    private CarrierNames() {}

    /** For a channel or a code under a name that only holds a known one, with values that agree. */
    public static Optional<String> fieldOf(ColumnValues values) {
        return LooseNames.column(values)
                .filter(column -> column.meaning() == Meaning.CHANNEL || column.meaning() == Meaning.CODE)
                .flatMap(CarrierNames::fieldOf);
    }

    public static boolean mayBeChannel(ColumnValues values) {
        return Likeness.mayBeChannel(values, null);
    }

    /** Such as {@code network}, or {@code channel.lte} for a name that belongs to one technology. */
    public static Optional<String> fieldOf(String name) {
        return Vocabulary.column(0, name).flatMap(CarrierNames::fieldOf);
    }

    private static Optional<String> fieldOf(Column found) {
        return Optional.of(found)
                .filter(Column::serving)
                .flatMap(column -> Optional.ofNullable(FIELDS.get(column.meaning()))
                        .map(field -> column.technology() != null
                                        && Set.of("channel", "code").contains(field)
                                ? field + "." + column.technology().code()
                                : field));
    }
}
