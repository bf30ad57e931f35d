package org.envalira.parsing;

import java.util.regex.Pattern;

/** Tidies and shortens what people typed, without joining or breaking its words. */
public final class Texts {

    /** With those that Office writes for a soft line break (vertical tab) and a page break (form feed). */
    private static final Pattern LINE_BREAKS = Pattern.compile("\\R|[\\x1C-\\x1E]");

    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");
    private static final Pattern BLANK_ENDS = Pattern.compile("^[\\s\\p{Z}]++|(?<![\\s\\p{Z}])[\\s\\p{Z}]++$");

    private Texts() {}

    /** Every kind of line break becomes the usual one, and any other control character a space. */
    public static String tidied(String typed) {
        return trimmed(
                CONTROLS.matcher(LINE_BREAKS.matcher(typed).replaceAll("\n")).replaceAll(" "));
    }

    public static String trimmed(String text) {
        return BLANK_ENDS.matcher(text).replaceAll("");
    }

    /** Whether it holds one half of a surrogate pair, which no database stores as it is. */
    public static boolean hasHalfACharacter(String text) {
        return text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE);
    }

    /** At most so many chars from its start, never cut inside a surrogate pair. */
    public static String start(String text, int most) {
        return text.length() <= most
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most);
    }

    /** At most so many chars up to its end, never cut inside a surrogate pair. */
    public static String end(String text, int most) {
        int from = text.length() - most;
        return from <= 0 ? text : text.substring(Character.isLowSurrogate(text.charAt(from)) ? from + 1 : from);
    }
}
