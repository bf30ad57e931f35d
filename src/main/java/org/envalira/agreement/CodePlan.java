package org.envalira.agreement;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.envalira.radio.Range;
import org.envalira.radio.Technology;

/** How a technology's codes are shared, where both sides use the same centre frequency. */
public record CodePlan(Technology technology, List<String> duplex, Map<String, List<Range>> preferential) {

    public Optional<String> preferredCountry(int code) {
        return holder(preferential, code);
    }

    /** False for a code above all that it shares out. */
    boolean reaches(int code) {
        return preferential.values().stream().flatMap(List::stream).anyMatch(range -> range.to() >= code);
    }

    public IntStream codesOf(String country) {
        return preferential.getOrDefault(country, List.of()).stream().flatMapToInt(Range::numbers);
    }

    static Optional<String> holder(Map<String, List<Range>> shares, int number) {
        return shares.entrySet().stream()
                .filter(share -> Range.anyContains(share.getValue(), number))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
