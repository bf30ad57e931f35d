package org.envalira.sitecheck.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.input.Form;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Channels;
import org.envalira.radio.Network;
import org.envalira.radio.Subcarriers;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.Sample;
import org.jspecify.annotations.Nullable;

/** Reads the cells that say which transmitter a reading is of. Names repeat row after row, so each is looked up once. */
final class Values {
    private static final int MOST_REMEMBERED = 10_000;

    private static final Pattern HALVES = Pattern.compile("-?\\d+,\\d+([eE][-+]?\\d+)?");

    private final Map<String, Optional<Technology>> technologies = new HashMap<>();

    @Nullable
    Technology technology(String text, Function<String, Optional<Technology>> naming) {
        return remembered(technologies, text, naming);
    }

    static @Nullable Network network(String mcc, String mnc) {
        int country = whole(mcc);
        int network = whole(mnc);
        return country >= 100 && country <= 999 && network >= 0 && network <= 999
                ? new Network(country, network)
                : null;
    }

    static <T> @Nullable T remembered(
            Map<String, Optional<T>> known, String text, Function<String, Optional<T>> reading) {
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        return text.length() > Form.LINE
                ? null
                : known.computeIfAbsent(text, reading).orElse(null);
    }

    /** Whether two cells can be one number that was parted at its decimal comma. */
    static boolean areHalves(String first, String second) {
        return HALVES.matcher(first + "," + second).matches();
    }

    /** Unknown if it is negative, not whole, or Android's 2147483647. */
    static int whole(String text) {
        double number = Numbers.parse(text);
        return number >= 0 && number < Integer.MAX_VALUE && number == Math.rint(number) ? (int) number : Sample.UNKNOWN;
    }

    /** A channel has no decimals, so 6,300 is 6300 if there is such a channel. */
    static int channel(String text, @Nullable Technology technology, boolean zeroIsUnknown) {
        boolean marked = text.length() > 4 && !Character.isDigit(text.charAt(text.length() - 4));
        double grouped = marked ? Numbers.grouped(text) : Double.NaN;
        int channel = technology != null && grouped < Integer.MAX_VALUE && Channels.exists(technology, (int) grouped)
                ? (int) grouped
                : whole(text);
        return channel == 0 && zeroIsUnknown ? Sample.UNKNOWN : channel;
    }

    /** Scanners count a carrier's width in resource blocks. NR's 106 and 133 fit two widths, so they say nothing. */
    static double bandwidthMhz(String text, String columnUnit, Technology technology) {
        if (!columnUnit.contains("rb")) {
            return megahertz(text, columnUnit, 1);
        }
        List<Double> fitting = Stream.of(false, true)
                .flatMap(
                        unpaired -> Subcarriers.of(technology, unpaired)
                                .flatMap(subcarriers -> subcarriers.bandwidthOfBlocks(whole(text)))
                                .stream())
                .distinct()
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : Double.NaN;
    }

    /** By the unit in the cell, else that of the column; with neither, by what size such a value can have. */
    static double megahertz(String text, String columnUnit, double leastMhz) {
        double grouped = leastMhz > 100 && text.length() > 4 ? Numbers.grouped(text) : Double.NaN;
        double number = Numbers.parse(text);
        String unit = Numbers.unitOf(text).isEmpty() ? columnUnit : Numbers.unitOf(text);
        if (!Double.isNaN(grouped) && (Double.isNaN(number) || (unit.equals("mhz") && number < leastMhz))) {
            number = grouped;
        }
        if (!(number > 0) || number == Integer.MAX_VALUE) {
            return Double.NaN;
        }
        return switch (unit) {
            case "hz" -> number / 1e6;
            case "khz" -> number / 1e3;
            case "mhz" -> number;
            case "ghz" -> number * 1e3;
            default ->
                number >= leastMhz * 1e6
                        ? number / 1e6
                        : number >= leastMhz * 1e3 ? number / 1e3 : number * 50 < leastMhz ? number * 1e3 : number;
        };
    }
}
