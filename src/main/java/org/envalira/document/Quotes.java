package org.envalira.document;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds where an answer ends and the message that it quotes begins. */
public final class Quotes {
    private static final Pattern WROTE = Pattern.compile(
            "(?iu)(on|le|el|am)\\s.{0,250}\\d.{0,250}\\s(wrote|a écrit|va escriure|ha escrit|escribió|schrieb.{0,100})\\h*:");
    private static final Pattern ORIGINAL = Pattern.compile(
            "(?iu)-{2,}\\h*(original message|message d.origine|missatge original|mensaje original)\\h*-{2,}");
    private static final Pattern SENDER = Pattern.compile("(?i)\\*?(from|de)\\h*:.*");
    private static final Pattern SENT =
            Pattern.compile("(?iu)\\*?(sent|date|envoyé|enviat|enviado|data|fecha)( el)?\\h*:.*");

    private Quotes() {}

    /** An answer that is written between or under the quoted lines is left whole, and so is one with no words of its own. */
    public static String cutFrom(String text) {
        List<String> lines = text.lines().map(String::strip).toList();
        for (int start = 1; start < lines.size(); start++) {
            String line = lines.get(start);
            String next = start + 1 < lines.size() ? lines.get(start + 1) : "";
            boolean header = ORIGINAL.matcher(line).matches()
                    || (SENDER.matcher(line).matches() && SENT.matcher(next).matches());
            boolean announced = WROTE.matcher(line).matches();
            if (header || announced || line.startsWith(">")) {
                List<String> rest = lines.subList(announced ? start + 1 : start, lines.size());
                boolean marked = rest.stream().anyMatch(later -> later.startsWith(">"));
                String own = text.lines()
                        .limit(start)
                        .collect(Collectors.joining("\n"))
                        .replaceFirst("[\\s_]{0,200}$", "")
                        .strip();
                return own.isEmpty()
                                || (!header
                                        && marked
                                        && rest.stream().anyMatch(later -> !later.isEmpty() && !later.startsWith(">")))
                        ? text
                        : own;
            }
        }
        return text;
    }
}
