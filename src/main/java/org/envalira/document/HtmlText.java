package org.envalira.document;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.envalira.parsing.Texts;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** An HTML mail as plain text, with its lines, the addresses of its links, and tabs between the cells of its tables. */
final class HtmlText {
    private static final int LONGEST = 2_000_000;
    private static final String BLOCKS = "p, div, tr, li, table, h1, h2, h3, h4, blockquote, pre";

    private HtmlText() {}

    static String of(String html) {
        StringBuilder text = new StringBuilder();
        Element body = Jsoup.parse(Texts.start(html, LONGEST)).body();
        body.traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                    boolean afterBlock =
                            !words.isBlank() && words.previousSibling() instanceof Element before && before.is(BLOCKS);
                    text.append(afterBlock ? "\n" : "")
                            .append(
                                    requireNonNull(words.parent()).closest("pre") != null
                                            ? words.getWholeText()
                                            : words.text());
                } else if (node instanceof Element element) {
                    text.append(before(element));
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (node instanceof Element link
                        && link.attr("href").startsWith("http")
                        && !link.text().startsWith("http")) {
                    text.append(" (").append(link.attr("href")).append(')');
                }
            }
        });
        return text.toString()
                .lines()
                .map(line ->
                        Arrays.stream(line.split("\t", -1)).map(Texts::trimmed).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"))
                .replaceAll("\n{3,}", "\n\n");
    }

    /** Outlook puts a paragraph into every cell, which must not break its row. */
    private static String before(Element element) {
        if (element.is("td, th")) {
            return element.previousElementSibling() == null ? "" : "\t";
        }
        Element parent = element.parent();
        if (element.is("p, div") && parent != null && parent.is("td, th") && parent.childrenSize() == 1) {
            return "";
        }
        return element.is("br")
                        || element.is(BLOCKS)
                        || (element.previousSibling() instanceof Element earlier && earlier.is(BLOCKS))
                ? "\n"
                : "";
    }
}
