package org.envalira.radio;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.envalira.language.Folding;
import org.envalira.parsing.Numbers;

/** A band as lists name it: {@code 800}, {@code 800.0}, {@code 2 100 MHz}, {@code L800}, {@code B20}, {@code n78}, {@code 2600 TDD}. */
public final class BandNames {
    private static final Pattern BY_NUMBER = Pattern.compile("(?:b|n|band[ae]?)(\\d{1,2})");
    private static final Pattern BY_FREQUENCY =
            Pattern.compile("(?:[2-5]g)?[a-z-]{0,10}(\\d[\\d.,'’]*)(ghz)?[a-z-]{0,10}");

    /** The bands of 3GPP TS 36.101 and 38.101 that Europe uses. */
    private static final Map<String, String> NUMBERED = Map.of(
            "1",
            "2100",
            "3",
            "1800",
            "7",
            "2600",
            "8",
            "900",
            "20",
            "800",
            "28",
            "700",
            "32",
            "1500",
            "75",
            "1500",
            "38",
            "tdd-2600",
            "78",
            "tdd-3500");

    private BandNames() {}

    /** The code that such a band would have, such as {@code 800} or {@code tdd-2600}. Whether there is one is for the caller to say. */
    public static Optional<String> code(String written) {
        String text = written.length() > 40 ? "" : Folding.fold(written).replaceAll("[\\s\\p{Z}_()]", "");
        Matcher numbered = BY_NUMBER.matcher(text);
        if (numbered.matches()) {
            return Optional.ofNullable(NUMBERED.get(numbered.group(1)));
        }
        Matcher frequency = BY_FREQUENCY.matcher(text);
        if (!frequency.matches()) {
            return Optional.empty();
        }
        double grouped = Numbers.grouped(frequency.group(1));
        double mhz = Double.isNaN(grouped)
                ? Numbers.parse(frequency.group(1)) * (frequency.group(2) == null ? 1 : 1000)
                : grouped;
        return mhz >= 400 && Math.abs(mhz - Math.rint(mhz)) < 1e-6
                ? Optional.of((text.contains("tdd") ? "tdd-" : "") + Math.round(mhz))
                : Optional.empty();
    }
}
