package org.envalira.report;

import java.util.List;
import java.util.stream.IntStream;
import org.envalira.parsing.TextBlock;
import org.envalira.parsing.Texts;
import org.springframework.util.StringUtils;

/**
 * How much of each typed text a PDF prints. It is laid out in memory, where every line and every cell of a pasted table is a
 * box, so the longest texts are cut once all of them together would fill some hundreds of pages.
 */
record TextAllowance(int boxesEach) {
    static final int MOST_BOXES = 20_000;
    private static final int LEAST_EACH = 5;
    private static final int CHARACTERS_ON_A_LINE = 80;

    static TextAllowance among(List<String> texts) {
        int[] boxes =
                texts.stream().mapToInt(text -> boxEnds(text).length).sorted().toArray();
        int left = MOST_BOXES;
        for (int place = 0; place < boxes.length; place++) {
            int share = left / (boxes.length - place);
            if (boxes[place] > share) {
                return new TextAllowance(Math.max(LEAST_EACH, share));
            }
            left -= boxes[place];
        }
        return new TextAllowance(MOST_BOXES);
    }

    /** The whole text if it fits, else its start. */
    String of(String text) {
        int[] ends = boxEnds(text);
        return ends.length <= boxesEach ? text : Texts.start(text, ends[boxesEach - 1]);
    }

    /** A row of a table has as many cells as the widest, whatever it holds. */
    private static int[] boxEnds(String text) {
        int columns = Math.min(
                TextBlock.MOST_COLUMNS,
                text.lines()
                        .mapToInt(line -> StringUtils.countOccurrencesOf(line, "\t") + 1)
                        .max()
                        .orElse(1));
        IntStream.Builder ends = IntStream.builder();
        int start = 0;
        for (String line : text.split("\n", -1)) {
            for (int at = CHARACTERS_ON_A_LINE; at < line.length(); at += CHARACTERS_ON_A_LINE) {
                ends.add(start + at);
            }
            for (int cell = line.contains("\t") ? columns : 1; cell > 0; cell--) {
                ends.add(start + line.length());
            }
            start += line.length() + 1;
        }
        return ends.build().toArray();
    }
}
