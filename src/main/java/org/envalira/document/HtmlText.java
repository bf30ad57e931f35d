package org.envalira.document;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.envalira.parsing.Texts;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/** An HTML mail as plain text, with its lines, the addresses of its links, the numbers of its lists, marks round what is struck out, and tabs between the cells of its tables. */
final class HtmlText implements NodeVisitor {
    static final String STRUCK = "~~";

    private static final Set<String> STRIKING = Set.of("s", "strike", "del");
    private static final Set<String> LISTS = Set.of("ol", "ul");
    private static final Set<String> BLOCKS =
            Set.of("p", "div", "tr", "li", "table", "h1", "h2", "h3", "h4", "blockquote", "pre");
    private static final Set<String> CELLS = Set.of("td", "th");
    private static final Set<String> PARAGRAPHS = Set.of("p", "div");
    private static final Pattern SPELT_OUT = Pattern.compile("[\\s\\h]{0,200}+http");

    private final StringBuilder text = new StringBuilder();

    /** Where the text of each open link begins. */
    private final Deque<Integer> links = new ArrayDeque<>();

    private final Deque<HtmlTable> tables = new ArrayDeque<>();

    /** The number of the next item in each open list. */
    private final Deque<Integer> numbers = new ArrayDeque<>();

    private int preformatted;
    private int struck;

    private HtmlText() {}

    /** No node looks at its ancestors or descendants, since a long thread nests them thousands deep. */
    static String of(String html) {
        HtmlText found = new HtmlText();
        Jsoup.parse(html).body().traverse(found);
        return found.text
                .toString()
                .lines()
                .map(line ->
                        Arrays.stream(line.split("\t", -1)).map(Texts::trimmed).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"))
                .replaceAll("\n{3,}", "\n\n");
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode words) {
            text.append(!words.isBlank() && isAmong(words.previousSibling(), BLOCKS) ? "\n" : "")
                    .append(preformatted > 0 ? words.getWholeText() : words.text());
        } else if (node instanceof Element element) {
            text.append(before(element));
            open(element);
            preformatted += element.nameIs("pre") ? 1 : 0;
            if (isLink(element)) {
                links.push(text.length());
            }
        }
    }

    @Override
    public void tail(Node node, int depth) {
        preformatted -= node.nameIs("pre") ? 1 : 0;
        if (node instanceof Element element && isStruck(element) && --struck == 0) {
            text.append(STRUCK);
        }
        if (node.nameIs("table")) {
            tables.pop();
        } else if (isAmong(node, LISTS)) {
            numbers.pop();
        }
        if (node instanceof Element link
                && isLink(link)
                && !SPELT_OUT.matcher(text).region(links.pop(), text.length()).lookingAt()) {
            text.append(" (").append(link.attr("href")).append(')');
        }
    }

    private void open(Element element) {
        if (element.nameIs("table")) {
            tables.push(new HtmlTable());
        } else if (element.nameIs("tr") && !tables.isEmpty()) {
            tables.element().beginRow();
        } else if (isAmong(element, LISTS)) {
            numbers.push(numberIn(element, "start", 1));
        } else if (element.nameIs("li")
                && element.parent() != null
                && element.parent().nameIs("ol")) {
            int number = numberIn(element, "value", numbers.pop());
            numbers.push(number + 1);
            text.append(label(number, element.parent().attr("type"))).append(". ");
        }
        if (isStruck(element) && struck++ == 0) {
            text.append(STRUCK);
        }
    }

    private static int numberIn(Element element, String attribute, int usual) {
        return element.attr(attribute).matches("\\d{1,6}") ? Integer.parseInt(element.attr(attribute)) : usual;
    }

    private static String label(int number, String type) {
        return type.equalsIgnoreCase("a") && number >= 1 && number <= 26
                ? Character.toString(type.charAt(0) + number - 1)
                : String.valueOf(number);
    }

    private static boolean isStruck(Element element) {
        return isAmong(element, STRIKING)
                || element.attr("style").toLowerCase(Locale.ROOT).contains("line-through");
    }

    private static boolean isLink(Element element) {
        return element.attr("href").startsWith("http");
    }

    private static boolean isAmong(@Nullable Node node, Set<String> names) {
        return node instanceof Element element && names.contains(element.normalName());
    }

    /** Outlook puts a paragraph into every cell, which must not break its row. */
    private String before(Element element) {
        if (isAmong(element, CELLS)) {
            return tables.isEmpty() ? " " : tables.element().before(element);
        }
        if (isAmong(element, PARAGRAPHS)
                && element.previousElementSibling() == null
                && (isAmong(element.parent(), Set.of("li"))
                        || (isAmong(element.parent(), CELLS) && element.nextElementSibling() == null))) {
            return "";
        }
        return element.nameIs("br") || isAmong(element, BLOCKS) || isAmong(element.previousSibling(), BLOCKS)
                ? "\n"
                : "";
    }
}
