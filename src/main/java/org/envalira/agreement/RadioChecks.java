package org.envalira.agreement;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.IntPredicate;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.envalira.input.Faults;
import org.envalira.language.Phrase;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Channels;
import org.envalira.radio.Range;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** Checks of the fields that name a carrier or a position, against each other. */
public final class RadioChecks {

    private RadioChecks() {}

    /** Neither can be checked without a sound technology. */
    public static void channelAndCode(
            @Nullable Technology technology, @Nullable Integer channel, @Nullable Integer code, Faults faults) {
        if (technology == null || faults.hasFault("technology")) {
            return;
        }
        if (channel != null && !Channels.exists(technology, channel)) {
            faults.fault("channel", "field.no-such-channel", String.valueOf(channel), technology);
        }
        if (code != null && code > technology.highestCode()) {
            faults.fault("code", "field.not-whole", "0", String.valueOf(technology.highestCode()));
        }
    }

    /** Both coordinates, or neither. */
    public static @Nullable Position position(
            @Nullable Double latitude, @Nullable Double longitude, Border border, Faults faults) {
        if (latitude != null || longitude != null || faults.hasFault("latitude") || faults.hasFault("longitude")) {
            faults.required("latitude", latitude);
            faults.required("longitude", longitude);
        }
        if (latitude == null || longitude == null) {
            return null;
        }
        if (border.looksSwapped(latitude, longitude)) {
            faults.fault("latitude", "field.swapped");
        }
        return new Position(latitude, longitude);
    }

    /** A technology with one width only takes any other's, and ignores it. */
    public static void bandwidth(@Nullable Technology technology, @Nullable Double mhz, Faults faults) {
        List<Double> widths = Technology.allBandwidthsMhz().stream()
                .filter(width -> technology == null || !technology.hasBandwidths() || technology.hasBandwidth(width))
                .toList();
        if (mhz != null && !widths.contains(mhz)) {
            faults.fault(
                    "bandwidthMhz",
                    "field.not-a-bandwidth",
                    widths.stream().map(Numbers::plain).toList());
        }
    }

    /** Runs of channels or codes, none of which another side has. */
    public static List<Range> share(
            String field, String written, IntPredicate exists, List<Range> taken, Faults faults) {
        List<Range> share = requireNonNullElse(
                faults.lookUp(field, written, Range::parse, Phrase.of("field.not-ranges")), List.of());
        share.stream()
                .flatMapToInt(Range::numbers)
                .filter(number -> !exists.test(number) || Range.anyContains(taken, number))
                .findFirst()
                .ifPresent(number -> faults.fault(
                        field,
                        exists.test(number) ? "field.shared-twice" : "field.not-in-plan",
                        String.valueOf(number)));
        return share;
    }
}
