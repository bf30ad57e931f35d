package org.envalira.sitecheck.format;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.envalira.input.Refusal;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.WrittenDate;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.reading.Sample;
import org.jspecify.annotations.Nullable;

/** Reads one file's times, in whichever of the usual forms. It remembers what the file has shown of its habits. */
final class Times {
    private static final String CLOCK =
            "(?<hour>\\d{1,2}) ?[:.h] ?(?<minute>\\d\\d)(?:[:.m](?<second>\\d\\d)(?:[.,:](?<fraction>\\d{1,9}))?s?)? ?(?<half>[ap]\\.?m\\.?)? ?(?<zone>z|utc|gmt|[a-z]{2,4}|(?:utc|gmt)?[-+]\\d\\d?(?::?\\d\\d)?)? ?(?:\\[.*]|\\(.*\\)|ces?t|utc)?";
    /** Those that mean one thing. CST and IST each stand for several zones. */
    private static final Map<String, String> OFFSETS = Stream.of(
                    "wet +0",
                    "west +1",
                    "bst +1",
                    "cet +1",
                    "mez +1",
                    "hnec +1",
                    "cest +2",
                    "mesz +2",
                    "haec +2",
                    "eet +2",
                    "eest +3",
                    "msk +3",
                    "hkt +8",
                    "sgt +8",
                    "jst +9",
                    "kst +9",
                    "aest +10",
                    "aedt +11",
                    "brt -3",
                    "edt -4",
                    "est -5",
                    "cdt -5",
                    "mdt -6",
                    "mst -7",
                    "pdt -7",
                    "pst -8")
            .collect(Collectors.toMap(zone -> zone.split(" ", 2)[0], zone -> zone.split(" ", 2)[1]));

    private static final int LONGEST = 100;
    private static final Pattern TIME_ONLY = Pattern.compile(CLOCK);
    private static final Pattern SHARE_OF_DAY = Pattern.compile("0[.,]\\d+");
    private static final Pattern DAY_AT_START = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}(?=[ T_])");
    private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();
    private static final int ISO_LENGTH = "2026-11-03T10:00:00".length();

    private final MeasurementCollector collector;
    private final ZoneId zone;
    private MeasurementSettings.@Nullable DateOrder order;
    private LocalDate day;
    private boolean dayKnown;
    private boolean dayGuessed;
    private boolean countsShares;
    private String lastText = "";
    private long last = Sample.NO_TIME;
    private long lastRead = Sample.NO_TIME;
    private long lastDated = Sample.NO_TIME;
    private boolean clockAlone;

    /** The day is for times that have none; null where the file has not said it. */
    Times(MeasurementCollector collector, ZoneId zone, @Nullable LocalDate day) {
        this.collector = collector;
        this.zone = zone;
        this.day = requireNonNullElse(day, collector.settings().measuredOn());
        this.dayKnown = day != null || collector.settings().dayGiven();
        this.order = collector.settings().dateOrder();
    }

    long epochMillis(String text) {
        if (!text.equals(lastText)) {
            lastText = text;
            last = Numbers.hasDigit(text) ? read(text) : Sample.NO_TIME;
        }
        return last;
    }

    /** Whether the last time that was read is on a day that neither the file nor the form gave. */
    boolean hasGuessedDay() {
        return dayGuessed;
    }

    /** For a row whose time cannot be read: the start of its day, unless the row before was on that day already. */
    long dayOf(String text) {
        Matcher start = DAY_AT_START.matcher(text);
        WrittenDate date = WrittenDate.parse(text)
                .or(() -> start.lookingAt() ? WrittenDate.parse(start.group()) : Optional.empty())
                .orElse(null);
        if (date == null) {
            return Sample.NO_TIME;
        }
        try {
            LocalDate stated = dayOf(date, text);
            if (lastRead != Sample.NO_TIME && !dayGuessed && stated.equals(dayAt(lastRead))) {
                return Sample.NO_TIME;
            }
            dayGuessed = false;
            lastRead = stated.atStartOfDay(zone).toInstant().toEpochMilli();
            return lastRead;
        } catch (DateTimeException noSuchDay) {
            return Sample.NO_TIME;
        }
    }

    private LocalDate dayOf(WrittenDate date, String written) {
        return date.toDate(!date.open() || isDayFirst(date.day(), date.month(), written));
    }

    private LocalDate dayAt(long epochMillis) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(epochMillis), zone);
    }

    private long read(String text) {
        boolean guessedBefore = dayGuessed;
        clockAlone = false;
        dayGuessed = false;
        long time;
        try {
            time = text.length() > LONGEST ? Sample.NO_TIME : isPlainIso(text) ? local(iso(text)) : anyForm(text);
        } catch (DateTimeException noSuchTime) {
            time = Sample.NO_TIME;
        }
        if (time == Sample.NO_TIME) {
            dayGuessed = guessedBefore;
            collector.remark(Remark.TIMES_UNREADABLE);
        } else {
            lastRead = time;
            lastDated = clockAlone ? lastDated : time;
        }
        return time;
    }

    /** Year first and to the second, with any marks between: most files, and too many rows for a pattern. */
    private static boolean isPlainIso(String text) {
        boolean fits = text.length() == ISO_LENGTH;
        for (int i = 0; fits && i < ISO_LENGTH; i++) {
            fits = (text.charAt(i) >= '0' && text.charAt(i) <= '9') != (i >= 4 && i % 3 == 1);
        }
        return fits;
    }

    private static LocalDateTime iso(String text) {
        IntUnaryOperator pair = at -> Integer.parseInt(text, at, at + 2, 10);
        return LocalDateTime.of(
                Integer.parseInt(text, 0, 4, 10),
                pair.applyAsInt(5),
                pair.applyAsInt(8),
                pair.applyAsInt(11),
                pair.applyAsInt(14),
                pair.applyAsInt(17));
    }

    /** A spreadsheet holds a time of day as a share of the day. Few decimals could be 0.41 for 00:41, or seconds since a start. */
    String asClock(String text) {
        if (!text.startsWith("0") || !SHARE_OF_DAY.matcher(text).matches()) {
            return text;
        }
        countsShares |= text.length() > "0.000".length();
        return countsShares
                ? DateTimeFormatter.ISO_LOCAL_TIME.format(
                        LocalTime.MIDNIGHT.plusNanos(Math.round(Numbers.parse(text) * DAY_MILLIS) * 1_000_000))
                : text;
    }

    private long anyForm(String written) {
        String text = WrittenDate.tidy(asClock(written));
        WrittenDate date = WrittenDate.parse(text).orElse(null);

        Matcher clock = TIME_ONLY.matcher(date == null ? text : date.time());
        if (date != null && (date.time().isEmpty() || clock.matches())) {
            LocalDate stated = dayOf(date, written);
            return date.time().isEmpty() ? local(stated.atStartOfDay()) : at(stated, clock);
        }
        if (date != null || !clock.matches()) {
            return counted(text);
        }
        return onRunningDay(clock);
    }

    /** A time alone is on the day of the last one that had a date, or on the next once midnight has passed. */
    private long onRunningDay(Matcher clock) {
        if (lastDated != Sample.NO_TIME) {
            day = dayAt(lastDated);
            dayKnown = true;
            lastDated = Sample.NO_TIME;
        }
        clockAlone = true;
        dayGuessed = !dayKnown;
        if (lastRead != Sample.NO_TIME && at(day, clock) < lastRead - DAY_MILLIS / 2) {
            day = day.plusDays(1);
        }
        return at(day, clock);
    }

    /** A spreadsheet's days, or seconds since 1970, down to nanoseconds. One that a spreadsheet rounded to 1.68E+12 is lost. */
    private long counted(String text) {
        double number = text.contains("e") ? Double.NaN : Numbers.parse(text);
        Optional<LocalDateTime> ofSpreadsheet = WrittenDate.ofSpreadsheet(number);
        if (ofSpreadsheet.isPresent()) {
            return local(ofSpreadsheet.get());
        }
        if (number > 9e8 && number < 5e9) {
            return Math.round(number * 1000);
        }
        return DoubleStream.of(number, number / 1e3, number / 1e6)
                .filter(millis -> millis > 9e11 && millis < 5e12)
                .mapToLong(millis -> (long) millis)
                .findFirst()
                .orElse(Sample.NO_TIME);
    }

    /** Day first, as on both sides of the border, unless the file shows otherwise before that has been assumed. */
    private boolean isDayFirst(int first, int second, String text) {
        MeasurementSettings.DateOrder shown = first > 12 == second > 12
                ? null
                : first > 12 ? MeasurementSettings.DateOrder.DAY_FIRST : MeasurementSettings.DateOrder.MONTH_FIRST;
        if (order == null && first != second) {
            order = requireNonNullElse(shown, MeasurementSettings.DateOrder.DAY_FIRST);
            if (shown == null) {
                collector.remark(Remark.DATES_DAY_FIRST);
            }
        } else if (shown != null && shown != order && collector.settings().dateOrder() == null) {
            throw Refusal.invalid("dateOrder", "site-check.date-order", text);
        }
        return order != MeasurementSettings.DateOrder.MONTH_FIRST;
    }

    private long at(LocalDate date, Matcher clock) {

        int hour = Integer.parseInt(clock.group("hour"));
        String half = clock.group("half");
        LocalDateTime moment = date.atTime(
                half == null ? hour : hour % 12 + (half.startsWith("p") ? 12 : 0),
                Integer.parseInt(clock.group("minute")),
                Integer.parseInt(requireNonNullElse(clock.group("second"), "0")),
                Integer.parseInt((requireNonNullElse(clock.group("fraction"), "") + "000").substring(0, 3))
                        * 1_000_000);
        String stated = clock.group("zone");
        if (stated == null) {
            return local(moment);
        }
        if (stated.matches("(?!utc|gmt)[a-z]{2,}") && !OFFSETS.containsKey(stated)) {
            return Sample.NO_TIME;
        }
        String offset = OFFSETS.getOrDefault(stated, stated)
                .replaceAll("[a-z]", "")
                .replaceFirst("^([-+])(\\d(?::\\d\\d)?)$", "$10$2");
        return moment.toInstant(offset.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(offset))
                .toEpochMilli();
    }

    /** When summer time ends an hour comes twice: a log that seems to jump back is in the second. */
    private long local(LocalDateTime moment) {
        ZonedDateTime earlier = moment.atZone(zone);
        boolean jumpsBack = lastRead != Sample.NO_TIME
                && earlier.toInstant().toEpochMilli()
                        < lastRead - Duration.ofMinutes(20).toMillis();
        return (jumpsBack ? earlier.withLaterOffsetAtOverlap() : earlier)
                .toInstant()
                .toEpochMilli();
    }
}
