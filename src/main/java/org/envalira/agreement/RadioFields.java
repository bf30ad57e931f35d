package org.envalira.agreement;

import java.util.Optional;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.envalira.input.Form;
import org.envalira.language.Phrase;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Channels;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** The form fields that name a carrier or a position, checked against each other. */
public final class RadioFields {
    private RadioFields() {}

    /** The technology is null, or faulty, where the form gave none. */
    public static @Nullable Integer channel(Form form, @Nullable Technology technology) {
        Integer channel = form.whole("channel", 0, Channels.HIGHEST);
        if (technology != null
                && !form.hasFault("technology")
                && channel != null
                && !Channels.exists(technology, channel)) {
            form.fault("channel", "field.no-such-channel", String.valueOf(channel), technology);
        }
        return channel;
    }

    public static @Nullable Integer code(Form form, @Nullable Technology technology) {
        return form.whole(
                "code",
                0,
                (technology == null || form.hasFault("technology") ? Technology.NR : technology).highestCode());
    }

    /** Both coordinates, or neither. */
    public static @Nullable Position position(Form form, Border border) {
        Double latitude = form.degrees("latitude", 90);
        Double longitude = form.degrees("longitude", 180);
        if (form.value("latitude").isEmpty() != form.value("longitude").isEmpty()) {
            form.require("latitude", "longitude");
        }
        if (latitude == null || longitude == null) {
            return null;
        }
        if (border.looksSwapped(latitude, longitude)) {
            form.fault("latitude", "field.swapped");
        }
        return new Position(latitude, longitude);
    }

    public static @Nullable Double lteBandwidthMhz(Form form) {
        return form.parsed(
                "bandwidthMhz",
                typed -> Optional.of(Numbers.parse(typed)).filter(FieldStrength::isLteBandwidth),
                Phrase.of("field.not-a-bandwidth"));
    }
}
