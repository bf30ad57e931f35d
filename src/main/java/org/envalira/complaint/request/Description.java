package org.envalira.complaint.request;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.envalira.agreement.RadioChecks;
import org.envalira.border.Border;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.Circumstances;
import org.envalira.input.Faults;
import org.envalira.input.field.Angle;
import org.envalira.input.field.Between;
import org.envalira.input.field.Text;
import org.envalira.radio.Channels;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** The confidential part of a complaint: what happens, to which carrier, and where. */
public record Description(
        @Text String description,
        @Between(min = 0, max = Channels.HIGHEST) @Nullable Integer channel,

        @Between(min = 0, max = Technology.HIGHEST_CODE) @Nullable
        Integer code,

        @Angle(90) @Nullable Double latitude,
        @Angle(180) @Nullable Double longitude,
        @Nullable LocalDate firstSeenOn,
        @Nullable String effect,
        Circumstances circumstances) {
    public static Description of(String text, AffectedCarrier carrier) {
        return new Description(
                text,
                carrier.channel(),
                carrier.code(),
                carrier.latitude(),
                carrier.longitude(),
                carrier.firstSeenOn(),
                carrier.effect(),
                requireNonNullElse(carrier.circumstances(), Circumstances.UNKNOWN));
    }

    public AffectedCarrier carrier(Technology technology, Border border, LocalDate today, Faults faults) {
        RadioChecks.channelAndCode(technology, channel, code, faults);
        RadioChecks.position(latitude, longitude, border, faults);
        if (firstSeenOn != null && firstSeenOn.isAfter(today)) {
            faults.fault("firstSeenOn", "field.in-the-future");
        }
        return new AffectedCarrier(
                technology, channel, code, latitude, longitude, firstSeenOn, effect, circumstances.checked(faults));
    }
}
