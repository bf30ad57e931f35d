package org.envalira.parsing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.language.Folding;

/** The words of a text as a search knows them: without case, accents or invisible characters. */
public final class SearchWords {
    public static final int LONGEST = 40;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    /** Invisible characters, and what people type for the dot of the Catalan l·l. */
    private static final Pattern MAY_JOIN = Pattern.compile("\\p{Cf}|(?<=\\p{L}l)[.•‧∙⋅](?=l\\p{L})");

    private SearchWords() {}

    /** For a query. */
    public static List<String> of(String text) {
        return split(MAY_JOIN.matcher(folded(text)).replaceAll(""));
    }

    /** For an index. Where a character may join two words or part them, as in "tunnel.Le", it has both readings. */
    public static List<String> everyWayOf(String text) {
        return Stream.concat(of(text).stream(), split(folded(text)).stream())
                .distinct()
                .toList();
    }

    public static boolean readsTwoWays(String text) {
        return MAY_JOIN.matcher(folded(text)).find();
    }

    private static String folded(String text) {
        return Folding.fold(text).replace("·", "").replace("œ", "oe").replace("æ", "ae");
    }

    private static List<String> split(String folded) {
        return WORD.matcher(folded)
                .results()
                .map(word -> Texts.start(word.group(), LONGEST))
                .distinct()
                .toList();
    }
}
