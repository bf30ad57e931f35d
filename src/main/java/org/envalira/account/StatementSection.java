package org.envalira.account;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.parsing.TextBlock;

/**
 * A part of a public statement. A line that starts with # is a heading, and one with ## a lesser one.
 *
 * @param level 0 for what comes before the first heading
 */
public record StatementSection(int level, String heading, String text) {
    private static final Pattern HEADING = Pattern.compile("(?m)^(##?) (.+)$");

    static List<StatementSection> in(String statement) {
        return Stream.of(statement.split("(?m)^(?=##? .)", -1))
                .filter(part -> !part.isBlank())
                .map(StatementSection::of)
                .toList();
    }

    private static StatementSection of(String part) {
        Matcher heading = HEADING.matcher(part);
        return heading.lookingAt()
                ? new StatementSection(
                        heading.group(1).length(),
                        heading.group(2).strip(),
                        part.substring(heading.end()).strip())
                : new StatementSection(0, "", part.strip());
    }

    public List<TextBlock> blocks() {
        return text.isEmpty() ? List.of() : TextBlock.in(text);
    }
}
