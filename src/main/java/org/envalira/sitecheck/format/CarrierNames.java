package org.envalira.sitecheck.format;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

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

    /** Such as {@code network}, or {@code channel.lte} for a name that belongs to one technology. */
    public static Optional<String> fieldOf(String name) {
        return Vocabulary.column(0, name)
                .filter(Column::serving)
                .flatMap(column -> Optional.ofNullable(FIELDS.get(column.meaning()))
                        .map(field -> column.technology() != null
                                        && Set.of("channel", "code").contains(field)
                                ? field + "." + column.technology().code()
                                : field));
    }
}
