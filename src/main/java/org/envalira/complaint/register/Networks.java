package org.envalira.complaint.register;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.radio.BandNames;
import org.envalira.radio.Technology;

/** What the technology and band cells of a register hold: {@code LTE}, but also {@code 4G/5G}, {@code LTE 800} or {@code 800, 1800}. */
record Networks(List<Technology> technologies, List<String> bands) {

    private static final Pattern BETWEEN = Pattern.compile(
            "(?i)[/;+&]|,(?!\\d\\s*ghz)|\\s(?:et|and|i|ou|or|o)\\s|[\\s-](?=[2-5]g\\b|gsm|umts|lte|nr\\b)");

    /** A cell that lists several things, cut into those. */
    static List<String> partsOf(String cell) {
        return BETWEEN.splitAsStream(cell)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** The band cell's own come first. A band that is not understood stays as it was written, to be refused by name. */
    static Networks in(String technologyCell, String bandCell) {
        List<String> parts = partsOf(technologyCell);
        Stream<String> ownBands = BandNames.code(bandCell)
                .map(Stream::of)
                .orElseGet(() ->
                        partsOf(bandCell).stream().map(part -> bandIn(part).orElse(part.replace(' ', '-'))));
        return new Networks(
                parts.stream()
                        .flatMap(part -> Technology.named(part).stream())
                        .distinct()
                        .toList(),
                Stream.concat(ownBands, parts.stream().flatMap(part -> bandIn(part).stream()))
                        .distinct()
                        .toList());
    }

    private static Optional<String> bandIn(String part) {
        return BandNames.code(part).or(() -> BandNames.code(part.substring(part.indexOf(' ') + 1)));
    }
}
