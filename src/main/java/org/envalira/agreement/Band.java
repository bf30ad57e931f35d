package org.envalira.agreement;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.envalira.language.Phrase;
import org.envalira.radio.Range;
import org.jspecify.annotations.Nullable;

/**
 * A band.
 *
 * @param thresholds by bandwidth in MHz; a copy of figures in the agreement's rows (see {@link LimitsInBands})
 * @param gsm null where the agreement does not speak of GSM
 */
public record Band(
        String code,
        String duplex,
        List<Range> downlinkMhz,
        SortedMap<Integer, Double> thresholds,
        @Nullable GsmPlan gsm) {
    /** The code for a frequency in no band that is known. */
    public static final String OTHER = "other";

    public static final List<String> DUPLEXES = List.of("fdd", "tdd");

    public Band {
        thresholds = requireNonNullElse(thresholds, Collections.emptySortedMap());
    }

    public boolean unpaired() {
        return duplex.equals("tdd");
    }

    boolean contains(double frequencyMhz) {
        return downlinkMhz.stream().anyMatch(range -> frequencyMhz >= range.from() && frequencyMhz <= range.to());
    }

    public boolean overlaps(Band other) {
        return downlinkMhz.stream().anyMatch(range -> other.downlinkMhz.stream().anyMatch(range::overlaps));
    }

    public Phrase name() {
        return name(code);
    }

    public static Phrase name(String code) {
        return code.equals(OTHER) ? Phrase.of("band.other") : Phrase.of("band.name", code.replace("tdd-", "TDD "));
    }
}
