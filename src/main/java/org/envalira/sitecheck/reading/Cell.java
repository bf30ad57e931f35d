package org.envalira.sitecheck.reading;

import java.util.Objects;
import org.envalira.radio.Network;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * One carrier of one transmitter, while one version of the agreement holds.
 *
 * @param bandwidthMhz of LTE and NR only
 * @param version null while none is in force; at a further border, that border's code
 * @param widthUnknown a field strength over a whole carrier of unknown width, which no limit can be found for
 */
public record Cell(
        Technology technology,
        @Nullable Integer channel,
        @Nullable Double frequencyMhz,
        @Nullable Integer code,
        @Nullable Network network,
        @Nullable Double bandwidthMhz,
        @Nullable String version,
        boolean widthUnknown) {
    /** Such as {@code lte-6300-17}: what tells a scanner's cells apart. */
    public String name() {
        return name(technology, channel, code);
    }

    public static String name(Technology technology, @Nullable Integer channel, @Nullable Integer code) {
        return technology.code() + "-" + Objects.toString(channel, "") + "-" + Objects.toString(code, "");
    }

    Cell under(@Nullable String other) {
        return new Cell(technology, channel, frequencyMhz, code, network, bandwidthMhz, other, widthUnknown);
    }

    Cell of(Network owner) {
        return new Cell(technology, channel, frequencyMhz, code, owner, bandwidthMhz, version, widthUnknown);
    }
}
