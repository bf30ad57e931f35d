package org.envalira.language;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text without case or accents, for comparing what people write. */
public final class Folding {

    private static final Pattern MARKS = Pattern.compile("\\p{M}+");

    private Folding() {}

    public static String fold(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        return MARKS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
