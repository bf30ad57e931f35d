package org.envalira.agreement.revision;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.TreeMap;
import org.envalira.agreement.Band;
import org.envalira.input.Faults;
import org.envalira.input.field.OneOf;
import org.envalira.language.Phrase;
import org.envalira.radio.Range;

/** A band that a revision adds. Its downlink is runs of whole MHz, such as "758-788". */
public record NewBand(String code, @OneOf({"fdd", "tdd"}) String duplex, String downlinkMhz) {
    private static final int LOWEST_MHZ = 100;
    private static final int HIGHEST_MHZ = 100_000;

    Band band(Faults faults) {
        String spelt = NewLimit.bandCode(code);
        if (!spelt.matches("[a-z0-9][a-z0-9.-]{0,19}") || spelt.equals(Band.OTHER)) {
            faults.fault("code", "revision.not-a-band-code");
        }
        List<Range> downlink = faults.lookUp(
                "downlinkMhz",
                downlinkMhz,
                typed -> Range.parse(typed.replaceAll("(?i)\\s*mhz", "")).filter(NewBand::isDownlink),
                Phrase.of("revision.not-a-downlink"));
        return new Band(spelt, duplex, requireNonNullElse(downlink, List.of()), new TreeMap<>(), null);
    }

    private static boolean isDownlink(List<Range> ranges) {
        return !ranges.isEmpty()
                && ranges.stream()
                        .allMatch(range -> range.from() >= LOWEST_MHZ
                                && range.from() < range.to()
                                && range.to() <= HIGHEST_MHZ
                                && ranges.stream().filter(range::overlaps).count() == 1);
    }
}
