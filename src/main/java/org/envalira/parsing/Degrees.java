package org.envalira.parsing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A latitude or longitude as people write it: {@code 42,5426}, {@code 42°32'33.4"N}, {@code N 42 32.556}. */
public final class Degrees {

    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";

    /** O is west in French and Catalan. */
    private static final Pattern WRITTEN = Pattern.compile("([NSEWO+-]?) ?" + PART + "(?:(?: ?[°ºD:] ?| )" + PART
            + "(?:(?: ?['’′M:] ?| )" + PART + ")?)? ?(?:[°º\"”″]|['’′]{1,2})? ?([NSEWO]?)");

    /** In 42d32m33s the s is for seconds, not for south. */
    private static final Pattern LETTERED_SECONDS = Pattern.compile("(M ?[\\d.,]+ ?)S");

    private Degrees() {}

    /** NaN when it is none. */
    public static double parse(String text) {
        double plain = Numbers.plain(text);
        if (!Double.isNaN(plain) || text.isEmpty() || text.length() > 40) {
            return plain;
        }
        String tidy =
                text.toUpperCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]+", " ").strip();
        Matcher written = WRITTEN.matcher(LETTERED_SECONDS.matcher(tidy).replaceFirst("$1″"));
        if (!written.matches()) {
            return Numbers.parse(text);
        }
        double degrees = part(written.group(2));
        double minutes = part(written.group(3));
        double seconds = part(written.group(4));
        boolean decimalsInside =
                (written.group(3) != null && degrees % 1 != 0) || (written.group(4) != null && minutes % 1 != 0);
        if (minutes >= 60 || seconds >= 60 || decimalsInside) {
            return Double.NaN;
        }
        double size = degrees + minutes / 60 + seconds / 3600;
        return (written.group(1) + written.group(5)).matches(".*[SWO-].*") ? -size : size;
    }

    private static double part(@Nullable String digits) {
        return digits == null ? 0 : Numbers.parse(digits);
    }
}
