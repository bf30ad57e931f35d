package org.envalira.agreement;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.envalira.radio.Channels;
import org.envalira.radio.Range;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * How a band's GSM channels are shared. The depth and the two limits are a copy of figures in the agreement's rows (see
 * {@link LimitsInBands}).
 *
 * @param preferentialChannels by country; empty where the split was put off
 * @param broadbandBlocks channels set aside for UMTS and LTE, preferential for nobody
 */
public record GsmPlan(
        Integer lineDepthM,
        Double preferentialLimit,
        Double otherLimit,
        Map<String, List<Range>> preferentialChannels,
        List<Range> broadbandBlocks) {

    /** A run of channels and whose they are; nobody's in a broadband block. */
    public record Slice(Range channels, @Nullable String country) {}

    /** A file that has rows leaves the copies out. */
    public GsmPlan {
        lineDepthM = requireNonNullElse(lineDepthM, 0);
        preferentialLimit = requireNonNullElse(preferentialLimit, 0.0);
        otherLimit = requireNonNullElse(otherLimit, 0.0);
    }

    public boolean isSplit() {
        return !preferentialChannels.isEmpty();
    }

    public Optional<String> preferredCountry(int channel) {
        return CodePlan.holder(preferentialChannels, channel);
    }

    public boolean isInBroadbandBlock(double frequencyMhz) {
        double halfChannelMhz = 0.1001;
        return broadbandBlocks.stream()
                .anyMatch(block -> frequencyMhz >= mhz(block.from()) - halfChannelMhz
                        && frequencyMhz <= mhz(block.to()) + halfChannelMhz);
    }

    /** The whole plan, by rising frequency. */
    public List<Slice> slices() {
        List<Slice> slices = new ArrayList<>();
        broadbandBlocks.forEach(block -> slices.add(new Slice(block, null)));
        preferentialChannels.forEach(
                (country, ranges) -> ranges.forEach(range -> slices.add(new Slice(range, country))));
        slices.sort(Comparator.comparingDouble(slice -> mhz(slice.channels().from())));
        return slices;
    }

    private static double mhz(int channel) {
        return Channels.frequencyMhz(Technology.GSM, channel).orElseThrow();
    }
}
