package org.envalira.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Follows the links of the pages as one person, without a browser. It sends no form but those that only ask. */
public final class Crawler {

    /** Pages of one shape differ only in which thing they show, so this many of each are enough. */
    private static final int OF_EACH_SHAPE = 3;

    private final Visitor visitor;
    private final Deque<Link> waiting = new ArrayDeque<>();
    private final Set<String> known = new HashSet<>();
    private final Map<String, Integer> byShape = new HashMap<>();
    private final List<String> pages = new ArrayList<>();
    private final List<String> reached = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private record Link(String address, String from) {}

    public Crawler(Visitor visitor) {
        this.visitor = visitor;
    }

    /** The addresses that answered with a page. */
    public List<String> pages() {
        return pages;
    }

    /** Every address that answered, with a page, a file or a redirect. */
    public List<String> reached() {
        return reached;
    }

    public List<String> faults() {
        return faults;
    }

    public Crawler from(List<String> starts) {
        starts.forEach(start -> waiting.add(new Link(start, "the start")));
        while (!waiting.isEmpty()) {
            visit(waiting.remove());
        }
        return this;
    }

    /** Without its ids and the values of its query. */
    public static String shapeOf(String address) {
        return address.replaceAll("[0-9a-f-]{36}|[A-Z]{2}-\\d{4}-\\d+", "*")
                .replaceAll("=[^&]*", "")
                .replaceAll("/\\d+", "/*");
    }

    private void visit(Link link) {
        Answer answer = visitor.get(link.address());
        if (answer.status() >= 400) {
            faults.add(answer.status() + " for " + link.address() + ", from " + link.from());
            return;
        }
        reached.add(link.address());
        if (answer.status() >= 300) {
            follow(link.address(), answer.header("Location"), "redirect");
        } else if (answer.header("Content-Type").startsWith("text/html")) {
            pages.add(link.address());
            read(link.address(), Jsoup.parse(answer.text()));
        }
    }

    private void read(String address, Document page) {
        Pattern.compile("\\?\\?[a-z][\\w.-]+|\\{\\d}")
                .matcher(page.body().html())
                .results()
                .forEach(key -> faults.add(key.group() + " on " + address));
        page.select("a[href]")
                .forEach(link -> follow(
                        address, link.attr("href"), link.closest("[class]").className()));
        page.select("img[src], image[href]")
                .forEach(image -> follow(address, image.attr("src") + image.attr("href"), "image"));
        // The relief's address is only the start of one: the map adds the window that it shows.
        page.getAllElements().stream()
                .flatMap(element -> element.dataset().values().stream())
                .filter(value -> value.startsWith("/") && value.contains("?") && !value.startsWith("/relief.png"))
                .forEach(value -> follow(address, value, "script"));
        page.select("form[method=get][action], form[action]:not([method])")
                .forEach(form -> follow(address, form.attr("action"), "form"));
    }

    /** Links of one shape count apart by where on a page they stand, since that tells what kind of thing they lead to. */
    private void follow(String from, String written, String where) {
        String address = written.replaceAll("#.*", "").replaceFirst("^http://localhost:\\d+", "");
        if (address.startsWith("?")) {
            address = from.replaceAll("\\?.*", "") + address;
        }
        if (!address.startsWith("/")) {
            return;
        }
        if (!address.matches("\\p{Graph}+")) {
            faults.add("the unescaped link " + address + " on " + from);
        } else if (known.add(address)
                && byShape.merge(shapeOf(address) + " " + where, 1, Integer::sum) <= OF_EACH_SHAPE) {
            waiting.add(new Link(address, from));
        }
    }
}
