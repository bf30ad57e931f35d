package org.envalira.parsing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Both coordinates in one text: {@code 42.548, 1.742}, {@code 1°44'31" Est, 42°32'53" Nord}, {@code POINT (1.742 42.548)}. */
public record CoordinatePair(double north, double east) {
    private static final int LONGEST = 100;
    private static final Pattern EAST_FIRST = Pattern.compile(
            "(?:SRID=\\d+;)?POINT ?Z? ?\\((\\S+) (\\S+)(?: \\S+)?\\)|.*\\[ ?([-\\d.]+) ?, ?([-\\d.]+)[^\\]]*].*");

    /** From the mark that surely parts the two to the one that may as well stand inside either. */
    private static final List<Pattern> MARKS = Stream.of(
                    "[;/|]", " ?, ", "(?<=[\\d\"″'’ ][NSEWO]) ?,? ?(?=\\d)", "(?<=^-?\\d{1,3},\\d{1,15}) ", ",", " ")
            .map(Pattern::compile)
            .toList();

    /** The latitude comes first, unless letters, metres or the notation say otherwise. */
    public static Optional<CoordinatePair> parse(String written) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        String text = written.toUpperCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Z}]+", " ")
                .replaceAll("(?<=N)OR(D|TH)|(?<=S)(UD|OUTH)|(?<=[OW])U?EST|(?<=E)A?ST", "")
                .strip();
        Matcher notation = EAST_FIRST.matcher(text);
        if (notation.matches()) {
            int first = notation.group(1) != null ? 1 : 3;
            return of(notation.group(first + 1), notation.group(first));
        }
        String bare = text.replaceAll("^\\(|\\)$", "");
        for (Pattern mark : MARKS) {
            List<CoordinatePair> readings = mark.matcher(bare)
                    .results()
                    .flatMap(at ->
                            inOrder(
                                    bare.substring(0, at.start()).strip(),
                                    bare.substring(at.end()).strip())
                                    .stream())
                    .distinct()
                    .toList();
            // 42,548 is one number.
            if (readings.size() == 1 && !bare.matches("-?\\d+,\\d+")) {
                return Optional.of(readings.get(0));
            }
        }
        return Optional.empty();
    }

    private static Optional<CoordinatePair> inOrder(String first, String second) {
        boolean eastFirst =
                first.matches("[EWO].*|.*[EWO]") || second.matches("[NS].*|.*N") || Numbers.parse(second) > 1000;
        return eastFirst ? of(second, first) : of(first, second);
    }

    private static Optional<CoordinatePair> of(String north, String east) {
        return Optional.of(new CoordinatePair(Degrees.parse(north), Degrees.parse(east)))
                .filter(pair -> !Double.isNaN(pair.north + pair.east));
    }
}
