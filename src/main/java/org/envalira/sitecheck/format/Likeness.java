package org.envalira.sitecheck.format;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.WrittenDate;
import org.envalira.radio.Channels;
import org.envalira.radio.Network;
import org.envalira.radio.Range;
import org.envalira.radio.Technology;
import org.envalira.table.guess.ColumnValues;
import org.jspecify.annotations.Nullable;

/** Whether a column's values are those of a level, a channel, a code or a time. */
final class Likeness {
    private static final Range LEVELS_DBM = new Range(-156, -25);
    private static final List<Range> DOWNLINKS_MHZ = List.of(
            new Range(420, 470),
            new Range(617, 960),
            new Range(1427, 1518),
            new Range(1805, 2200),
            new Range(2300, 2400),
            new Range(2496, 2690),
            new Range(3300, 5000),
            new Range(24_250, 43_500));
    private static final List<Range> USUAL_UARFCNS = List.of(new Range(2937, 3088), new Range(10_562, 10_838));

    /** In Europe. */
    private static final List<Range> USUAL_EARFCNS = List.of(
            new Range(0, 599),
            new Range(1200, 1949),
            new Range(2750, 3799),
            new Range(6150, 6449),
            new Range(9210, 9659),
            new Range(37_750, 43_589));

    private static final Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d\\d:\\d\\d([.,]\\d+)?( ?[AaPp][Mm])?");
    private static final Pattern TECHNOLOGY =
            Pattern.compile("(?i)([2345]g|gsm|edge|gprs|umts|wcdma|hs[du]?pa|lte|nr)([-+_ (].{0,10})?");
    private static final double FIRST_UNIX_SECOND = 1e9;
    private static final double LAST_UNIX_SECOND = 2.5e9;

    private Likeness() {}

    /** For a column whose name already hints at the meaning. */
    static boolean allows(ColumnValues values, Meaning meaning) {
        return switch (meaning) {
            case LEVEL -> values.mostNumbers(dbm -> dbm >= LEVELS_DBM.from() && dbm <= LEVELS_DBM.to());
            case CHANNEL ->
                values.mostWhole(
                        channel -> Arrays.stream(Technology.values()).anyMatch(each -> Channels.exists(each, channel)));
            case FREQUENCY ->
                values.mostNumbers(number -> number > 0) && values.distinct() * 2 <= Math.max(values.rows(), 8);
            case CODE -> values.mostWhole(code -> code >= 0 && code <= Technology.HIGHEST_CODE);
            case TECHNOLOGY -> values.mostTexts(TECHNOLOGY.asMatchPredicate());
            case NETWORK -> values.mostTexts(text -> Network.parse(text).isPresent());
            case MCC -> values.mostWhole(mcc -> mcc >= 200 && mcc <= 999);
            case MNC -> values.mostWhole(mnc -> mnc >= 0 && mnc <= 999);
            case BANDWIDTH -> values.mostNumbers(Technology.allBandwidthsMhz()::contains);
            default -> false;
        };
    }

    /** An RSSI, or a phone's own power, is stronger than this most of the time. */
    static boolean isLevel(ColumnValues values) {
        return allows(values, Meaning.LEVEL) && values.median() <= -60;
    }

    static boolean isMegahertz(double number) {
        double mhz = Values.megahertz(Numbers.plain(number), "", 400);
        return DOWNLINKS_MHZ.stream().anyMatch(band -> mhz >= band.from() && mhz <= band.to());
    }

    /** Those that use all its channels on this side of the world. */
    static List<Technology> technologiesOfChannels(ColumnValues values) {
        return Arrays.stream(Technology.values())
                .filter(each -> values.mostWhole(channel -> isUsual(each, channel)))
                .toList();
    }

    private static boolean isUsual(Technology technology, int channel) {
        return switch (technology) {
            case UMTS -> Range.anyContains(USUAL_UARFCNS, channel);
            case LTE -> Range.anyContains(USUAL_EARFCNS, channel);
            default -> Channels.frequencyMhz(technology, channel).isPresent();
        };
    }

    /** Few whole numbers in a band's range. Small ones could be anything. */
    static boolean mayBeChannel(ColumnValues values, @Nullable Technology technology) {
        List<Technology> fitting = technologiesOfChannels(values);
        return (technology == null ? !fitting.isEmpty() : fitting.contains(technology))
                && values.distinct() <= 12
                && !isCounter(values)
                && (technology == Technology.GSM
                        || values.numbers().anyMatch(channel -> channel > Technology.HIGHEST_CODE));
    }

    /** An area code can lie in a band's range too, but seldom where carriers are centred. */
    static boolean isOnUsualCentres(ColumnValues values) {
        return values.mostWhole(channel ->
                channel % 25 == 0 || channel >= 100_000 || Range.anyContains(USUAL_UARFCNS.subList(1, 2), channel));
    }

    static boolean mayBeCode(ColumnValues values) {
        return allows(values, Meaning.CODE)
                && !values.isMostlyFiller()
                && values.comesInRuns()
                && !isCounter(values)
                && values.numbers().anyMatch(code -> code > 9);
    }

    /** A height or a count creeps, where a code or a channel jumps. */
    private static boolean isCounter(ColumnValues values) {
        return values.steps().count() > 2 && values.steps().allMatch(step -> step <= 3);
    }

    /** A date with its time of day, written out or as Unix time. */
    static boolean isMoment(ColumnValues values) {
        boolean written = values.mostTexts(text -> WrittenDate.parse(text)
                        .filter(date -> !date.time().isEmpty())
                        .isPresent())
                && !values.mostTexts(text -> text.matches(".*[T ]00:00(:00)?"));
        return written || isUnixTime(values);
    }

    static boolean isUnixTime(ColumnValues values) {
        return DoubleStream.of(1, 1e3, 1e6, 1e9)
                .anyMatch(perSecond -> values.mostNumbers(
                        count -> count / perSecond > FIRST_UNIX_SECOND && count / perSecond < LAST_UNIX_SECOND));
    }

    static boolean isDay(ColumnValues values) {
        return values.mostTexts(text -> WrittenDate.parse(text).isPresent());
    }

    static boolean isClock(ColumnValues values) {
        return values.mostTexts(CLOCK.asMatchPredicate());
    }

    /** An identity of as many digits as a time stays the same, or jumps about. */
    static boolean advances(ColumnValues values) {
        return values.texts().stream().distinct().count() * 10 > values.texts().size()
                && values.texts().stream().distinct().count() > 2
                && values.steps().filter(step -> step > values.median() / 1000).count() * 10 <= values.rows();
    }
}
