package org.envalira.document;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** When and where a meeting is, as its calendar entry writes it. It has no words, so it suits any language. */
final class Invitation {
    private static final Pattern MOMENT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:T(\\d\\d)(\\d\\d)\\d\\d(Z?))?");
    private static final Pattern ZONE = Pattern.compile("TZID=(?:\"([^\"]*)\"|([^;]*))");

    private record Property(String parameters, String value) {}

    private Invitation() {}

    /** Empty if it holds no event. */
    static String of(String calendar) {
        String unfolded = calendar.replaceAll("\\R[ \\t]", "");
        // The zones before it have starts of their own.
        String event = unfolded.substring(Math.max(0, unfolded.indexOf("BEGIN:VEVENT")));
        Optional<Property> start = property(event, "DTSTART");
        String zone = start.map(found -> ZONE.matcher(found.parameters()))
                .filter(Matcher::find)
                .map(found -> " (" + found.group(found.group(1) != null ? 1 : 2) + ")")
                .orElse("");
        String when = Stream.of(start, property(event, "DTEND"))
                .flatMap(Optional::stream)
                .map(found -> moment(found.value()))
                .collect(Collectors.joining(" – "));
        String where = property(event, "LOCATION")
                .map(found -> found.value().replaceAll("\\\\[nN]", " ").replaceAll("\\\\(.)", "$1"))
                .orElse("");
        return (when + zone + "\n" + where).strip();
    }

    private static Optional<Property> property(String event, String name) {
        Matcher line = Pattern.compile("(?im)^" + name + "(;(?:\"[^\"\\r\\n]*+\"|[^\":\\r\\n]++){0,20}+)?:(.*)$")
                .matcher(event);
        return line.find()
                ? Optional.of(new Property(
                        String.valueOf(line.group(1)), line.group(2).strip()))
                : Optional.empty();
    }

    private static String moment(String written) {
        Matcher parts = MOMENT.matcher(written);
        if (!parts.matches()) {
            return written;
        }
        return parts.replaceFirst(
                parts.group(4) == null
                        ? "$1-$2-$3"
                        : parts.group(6).isEmpty() ? "$1-$2-$3 $4:$5" : "$1-$2-$3 $4:$5 UTC");
    }
}
