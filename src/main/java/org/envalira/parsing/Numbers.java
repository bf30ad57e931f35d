package org.envalira.parsing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers as people and their spreadsheets write them. What is no number is NaN. */
public final class Numbers {

    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST = 40;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> ten * 10).limit(EXACT_DIGITS + 1).toArray();
    private static final Pattern WRITTEN = Pattern.compile(
            "(?<sign>[-+]?)(?<digits>\\d+(?:[.,]\\d*)?|[.,]\\d+)(?<exponent>[eE][-+]?\\d{1,3})?(?<after>-?)"
                    + "(?<unit>(?i:dB[a-zμ/]*|[kMG]?Hz|k?m|[km]?W|[mμu]?V/m|°|deg))?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,'’])\\d{3}(\\1\\d{3})*");

    /** Two marks or more: the first separates thousands, since there can be only one before the decimals. */
    private static final Pattern SURELY_GROUPED = Pattern.compile(
            "[-+(]?[1-9]\\d{0,2}([.,'’])\\d{3}(?=[.,'’]\\d)(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?+(?![.,'’\\d]).*");

    private Numbers() {}

    /** With a point or a comma before the decimals, and perhaps a unit behind. */
    public static double parse(String text) {
        double plain = plain(text);
        if (!Double.isNaN(plain) || text.length() > LONGEST || !hasDigit(text)) {
            return plain;
        }
        String tidy = tidy(text);
        boolean bracketed = tidy.startsWith("(") && tidy.endsWith(")");
        Matcher written = WRITTEN.matcher(bracketed ? "-" + tidy.substring(1, tidy.length() - 1) : tidy);
        if (!written.matches()) {
            return Double.NaN;
        }
        double size = Double.parseDouble(
                written.group("digits").replace(',', '.') + requireNonNullElse(written.group("exponent"), ""));
        boolean negative =
                written.group("sign").equals("-") || !written.group("after").isEmpty();
        return Double.isInfinite(size) ? Double.NaN : negative ? -size : size;
    }

    public static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** The value of 6,300 or 6.300 if the mark separates thousands. Whether it does is for the caller to say. */
    public static double grouped(String text) {
        return GROUPED.matcher(text).matches() ? Double.parseDouble(text.replaceAll("[.,'’]", "")) : Double.NaN;
    }

    /** The unit written behind a number, in lower case; empty when there is none. */
    public static String unitOf(String text) {
        if (text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1))) {
            return "";
        }
        Matcher written = WRITTEN.matcher(tidy(text));
        return written.matches() ? requireNonNullElse(written.group("unit"), "").toLowerCase(Locale.ROOT) : "";
    }

    private static String tidy(String text) {
        String usual = Normalizer.normalize(text, Normalizer.Form.NFKC);
        String tight = SPACES.matcher(usual).replaceAll("").replace('−', '-').replace('–', '-');
        Matcher grouped = SURELY_GROUPED.matcher(tight);
        return tight.length() <= LONGEST && grouped.matches() ? tight.replace(grouped.group(1), "") : tight;
    }

    /** The common case, several times faster than the JDK's parser and exact up to 15 digits. */
    static double plain(String text) {
        int length = text.length();
        int start = length > 0 && text.charAt(0) == '-' ? 1 : 0;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = digits * 10 + (c - '0');
                count++;
            } else if ((c == '.' || c == ',') && point < 0) {
                point = count;
            } else {
                return Double.NaN;
            }
        }
        if (count == 0) {
            return Double.NaN;
        }
        double size = point < 0 ? (double) digits : (double) digits / TENS[count - point];
        return start == 1 ? -size : size;
    }

    /** As a form takes it: 5, not 5.0. */
    public static String plain(double figure) {
        return BigDecimal.valueOf(figure).stripTrailingZeros().toPlainString();
    }
}
