package org.envalira.parsing;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.language.Folding;

/**
 * A date as tables have it: {@code 2025-11-13}, {@code 13/11/25}, {@code jeudi 13 novembre 2025}, {@code Nov 13, 2025}.
 *
 * @param open whether only the habits of its writer say that the day comes before the month
 * @param time what follows it, in lower case; empty if nothing does
 */
public record WrittenDate(int year, int month, int day, boolean open, String time) {
    private static final int LONGEST = 100;
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
    private static final Pattern DATED = Pattern.compile(
            "(?<a>\\d{1,4})[-/. ](?<b>\\d{1,2}|\\p{L}{3,9}\\.?),?[-/. ](?<c>\\d{1,4})(?:(?:[t_]|(?<=\\d{4}):|,? (?:a les |at? |- )?)(?<time>\\d.*))?");
    private static final Pattern COMPACT =
            Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)(?:[t_ -]?(\\d\\d)(\\d\\d)(\\d\\d)(z?))?");
    private static final Pattern SMALL_WORDS =
            Pattern.compile("(?<=\\d)(?:er|st|nd|rd|th)\\b|(?<= )(?:del? |of |d['’])");
    private static final Pattern MONTH_LEADING = Pattern.compile("^(\\p{L}{3,9}\\.?) (\\d{1,2}),? (?=\\d)");
    /** As Java and C print a moment: "nov 30 10:00:00 cet 2026". */
    private static final Pattern YEAR_LAST =
            Pattern.compile("^(.*[a-z\\d.]) (\\d{1,2}:\\d\\d\\S*(?: \\S+){0,2}) (\\d{4})$");

    private static final Pattern WEEKDAY = Pattern.compile("^\\p{L}{2,9}\\.?,? ");
    private static final List<String> MONTHS = List.of(
            "jan|gen",
            "feb|fev",
            "mar",
            "apr|avr|abr",
            "may|mai",
            "jun|juin",
            "jul|juil",
            "aug|aou|ago",
            "sep|set",
            "oct",
            "nov",
            "dec|des");

    /** The day that a cell names, whatever time follows. The day comes before the month, as on both sides of the border. */
    public static Optional<LocalDate> dayIn(String cell) {
        return dayIn(cell, true);
    }

    public static Optional<LocalDate> dayIn(String cell, boolean dayFirst) {
        try {
            return ofSpreadsheet(Numbers.parse(cell))
                    .map(LocalDateTime::toLocalDate)
                    .or(() -> parse(cell).map(date -> date.toDate(dayFirst)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** A spreadsheet counts days, and shows that count where a cell has lost its format. */
    public static Optional<LocalDateTime> ofSpreadsheet(double days) {
        return days > 30_000 && days < 80_000
                ? Optional.of(SPREADSHEET_EPOCH.atStartOfDay().plusSeconds(Math.round(days * 86_400)))
                : Optional.empty();
    }

    /** In lower case, without accents, and with single spaces. */
    public static String tidy(String written) {
        return (written.chars().allMatch(c -> c < 128) ? written.toLowerCase(Locale.ROOT) : Folding.fold(written))
                .replaceAll("\\s+", " ");
    }

    public static Optional<WrittenDate> parse(String written) {
        String text = written.length() > LONGEST ? "" : tidy(written);
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return ofParts(compact.replaceFirst(compact.group(4) == null ? "$1-$2-$3" : "$1-$2-$3 $4:$5:$6$7"));
        }
        return ofParts(text).filter(date -> !YEAR_LAST.matcher(text).matches()).or(() -> {
            String bare =
                    YEAR_LAST.matcher(SMALL_WORDS.matcher(text).replaceAll("")).replaceFirst("$1 $3 $2");
            return Stream.of(bare, WEEKDAY.matcher(bare).replaceFirst(""))
                    .flatMap(date -> ofParts(MONTH_LEADING.matcher(date).replaceFirst("$2 $1 ")).stream())
                    .findFirst();
        });
    }

    private static Optional<WrittenDate> ofParts(String text) {
        Matcher parts = DATED.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String b = parts.group("b");
        boolean named = !Character.isDigit(b.charAt(0));
        int month = named
                ? 1
                        + IntStream.range(0, 12)
                                .filter(each -> b.matches("(" + MONTHS.get(each) + ").*"))
                                .findFirst()
                                .orElse(-1)
                : Integer.parseInt(b);
        int first = Integer.parseInt(parts.group("a"));
        int last = Integer.parseInt(parts.group("c"));
        String time = requireNonNullElse(parts.group("time"), "");
        return Optional.of(
                parts.group("a").length() == 4
                        ? new WrittenDate(first, month, last, false, time)
                        : new WrittenDate(
                                parts.group("c").length() <= 2 ? 2000 + last : last, month, first, !named, time));
    }

    /** Throws a {@link DateTimeException} if there is no such day. */
    public LocalDate toDate(boolean dayFirst) {
        return dayFirst || !open
                ? LocalDate.of(year, month, day)
                : LocalDate.of(year, /* month= */ day, /* dayOfMonth= */ month);
    }
}
