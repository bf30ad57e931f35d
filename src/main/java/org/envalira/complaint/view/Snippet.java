package org.envalira.complaint.view;

import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Where a search found its word in an entry: that word, and a little on either side. */
public record Snippet(UUID entry, String before, String match, String after) {
    private static final int AROUND = 70;
    private static final Pattern WORD =
            Pattern.compile("[\\p{L}\\p{N}](?:[\\p{L}\\p{N}\\p{M}\\p{Cf}·]|(?<=[lL])[.•‧∙⋅](?=[lL])){0,200}+");

    public static Optional<Snippet> in(UUID entry, String text, Predicate<String> sought) {
        String line = text.replaceAll("\\s+", " ").strip();
        return WORD.matcher(line)
                .results()
                .filter(word -> sought.test(word.group()))
                .findFirst()
                .map(word -> {
                    int from = word.start() <= AROUND
                            ? 0
                            : Math.min(word.start(), (line + " ").indexOf(' ', word.start() - AROUND) + 1);
                    int until = line.length() - word.end() <= AROUND
                            ? line.length()
                            : Math.max(word.end(), line.lastIndexOf(' ', word.end() + AROUND));
                    return new Snippet(
                            entry,
                            (from > 0 ? "…" : "") + line.substring(from, word.start()),
                            word.group(),
                            line.substring(word.end(), until) + (until < line.length() ? "…" : ""));
                });
    }
}
