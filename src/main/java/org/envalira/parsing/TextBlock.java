package org.envalira.parsing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A part of what somebody typed: a passage with its links, or lines with tabs, as a spreadsheet pastes its cells. One of the two lists is empty. */
public record TextBlock(List<Piece> pieces, List<List<String>> rows) {
    public static final int MOST_COLUMNS = 30;
    private static final Pattern LINK = Pattern.compile("(?i)(?<![\\p{L}\\d])https?://[^\\s\\p{Z}\\p{C}<>\"«»“”]+");

    /** Words, or the address of a web page. */
    public record Piece(String text, boolean link) {}

    public static List<TextBlock> in(String text) {
        List<String> lines = text.lines().toList();
        List<TextBlock> blocks = new ArrayList<>();
        int passage = 0;
        for (int from = 0; from < lines.size(); from++) {
            int until = from;
            while (until < lines.size() && lines.get(until).contains("\t")) {
                until++;
            }
            List<List<String>> rows = table(lines.subList(from, until), from == 0);
            if (!rows.isEmpty()) {
                addPassage(blocks, lines.subList(passage, from));
                blocks.add(new TextBlock(List.of(), rows));
                passage = until;
            }
            from = until;
        }
        addPassage(blocks, lines.subList(passage, lines.size()));
        return blocks;
    }

    /** Empty for a single line, or for lines that are only indented. A text is stored without the tab that it began with. */
    private static List<List<String>> table(List<String> lines, boolean beginsText) {
        List<List<String>> rows = lines.stream()
                .<List<String>>map(line -> new ArrayList<>(List.of(line.split("\t", -1))))
                .toList();
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        if (rows.size() < 2
                || width > MOST_COLUMNS
                || lines.stream().noneMatch(line -> line.strip().contains("\t"))) {
            return List.of();
        }
        if (beginsText && rows.get(0).size() == width - 1) {
            rows.get(0).add(0, "");
        }
        rows.forEach(row -> row.addAll(Collections.nCopies(width - row.size(), "")));
        return rows;
    }

    private static void addPassage(List<TextBlock> blocks, List<String> lines) {
        String text = String.join("\n", lines).replaceAll("^\n+", "").stripTrailing();
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (Matcher link = LINK.matcher(text); link.find(); ) {
            String address = withoutPunctuation(link.group());
            pieces.add(new Piece(text.substring(done, link.start()), false));
            pieces.add(new Piece(address, true));
            done = link.start() + address.length();
        }
        pieces.add(new Piece(text.substring(done), false));
        if (!text.isEmpty()) {
            blocks.add(new TextBlock(pieces, List.of()));
        }
    }

    /** A closing bracket belongs to the address only if it has an opening one. */
    private static String withoutPunctuation(String found) {
        String marks = ".,;:!?'’]" + (found.contains("(") ? "" : ")");
        int end = found.length();
        while (marks.indexOf(found.charAt(end - 1)) >= 0) {
            end--;
        }
        return found.substring(0, end);
    }
}
