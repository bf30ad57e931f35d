package org.envalira.agreement;

import static java.util.Objects.requireNonNullElse;

import org.envalira.input.Faults;
import org.envalira.input.field.Between;
import org.envalira.radio.Channels;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** A carrier of a country's, and perhaps a level that was measured from it. */
public record CalculationRequest(
        Technology technology,
        @Between(min = 0, max = Channels.HIGHEST) int channel,
        String country,

        @Between(min = 0, max = Technology.HIGHEST_CODE) @Nullable
        Integer code,

        @Between(min = 1.4, max = 100) @Nullable Double bandwidthMhz,
        @Between(min = -1000, max = 1000) @Nullable Double levelDbm,
        boolean aligned,
        VersionQuery version) {

    /** Gives the country's code. */
    String check(Agreement agreement, Faults faults) {
        RadioChecks.channelAndCode(technology, channel, code, faults);
        RadioChecks.bandwidth(technology, bandwidthMhz, faults);
        double weakest = agreement.conventions().weakestLevelDbm();
        double strongest = agreement.conventions().strongestLevelDbm();
        if (faults.hasFault("levelDbm") || (levelDbm != null && (levelDbm < weakest || levelDbm > strongest))) {
            faults.ignore("levelDbm");
            faults.fault("levelDbm", "field.not-a-number", weakest, strongest);
        }
        return requireNonNullElse(faults.among("country", country, agreement.countryCodes()), "");
    }
}
