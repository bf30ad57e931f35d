package org.envalira.radio;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A mobile network, by its country and network codes. Written 208-01. */
public record Network(int mcc, int mnc) {
    private static final Pattern WRITTEN =
            Pattern.compile("([1-9]\\d\\d)(?:\\s*[-–/_ ]\\s*(\\d{1,3})|(\\d{2,3})(?:[.,]0+)?)");

    /** Reads 208-01, 208 1 and 20801. */
    public static Optional<Network> parse(String text) {
        Matcher written = WRITTEN.matcher(text);
        if (!written.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Network(
                Integer.parseInt(written.group(1)),
                Integer.parseInt(requireNonNullElse(written.group(2), written.group(3)))));
    }

    @Override
    public String toString() {
        return mcc + (mnc < 10 ? "-0" : "-") + mnc;
    }
}
