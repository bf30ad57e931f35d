package org.envalira.report;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a PDF's line may end: after a space, or after a hyphen between two words. Java's own rules also break 10:41, n’est and dBµV/m. */
final class LineBreaks implements FSTextBreaker {
    /** French sets a space inside its quotation marks and before some signs, and people type an ordinary one. */
    private static final Pattern PLACE =
            Pattern.compile("(?<![« ]) ++(?![:;?!»%])|[\\n\\t]|(?<=\\p{L}{2})[-\\u00AD](?=\\p{L}{2})|\\z");

    private Matcher places = PLACE.matcher("");
    private int last;

    @Override
    public void setText(String text) {
        places = PLACE.matcher(text);
        last = 0;
    }

    @Override
    public int next() {
        if (!places.find() || places.end() == last) {
            return BreakIterator.DONE;
        }
        last = places.end();
        return last;
    }
}
