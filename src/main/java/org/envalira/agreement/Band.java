package org.envalira.agreement;

import java.util.List;
import java.util.SortedMap;
import org.envalira.language.Phrase;
import org.envalira.radio.Range;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * A band of the agreement.
 *
 * @param thresholds of UMTS and LTE, in dBµV/m by bandwidth in MHz
 * @param gsm null where the agreement does not speak of GSM
 */
public record Band(
        String code,
        String duplex,
        List<Range> downlinkMhz,
        SortedMap<Integer, Double> thresholds,
        @Nullable GsmPlan gsm) {

    public boolean speaksOf(Technology technology) {
        return technology == Technology.GSM ? gsm != null : technology != Technology.NR;
    }

    boolean covers(Technology technology, double frequencyMhz) {
        return speaksOf(technology)
                && downlinkMhz.stream().anyMatch(range -> frequencyMhz >= range.from() && frequencyMhz <= range.to());
    }

    public Phrase name() {
        return name(code);
    }

    public static Phrase name(String code) {
        return Phrase.of("band.name", code.replace("tdd-", "TDD "));
    }
}
