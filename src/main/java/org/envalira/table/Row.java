package org.envalira.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.envalira.input.Form;
import org.envalira.parsing.Texts;

/**
 * One record of a table.
 *
 * @param line where it starts in the file, from 1
 */
public record Row(int line, List<String> cells) {
    public int size() {
        return cells.size();
    }

    /** Without the blanks and quotes round it; empty where the row has no such cell. */
    public String get(int column) {
        if (column < 0 || column >= cells.size()) {
            return "";
        }
        String cell = cells.get(column);
        return cell.isEmpty() || (isPlain(cell.charAt(0)) && isPlain(cell.charAt(cell.length() - 1)))
                ? cell
                : bare(cell);
    }

    public List<String> values() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }

    /** In a header: a column's name as it is shown, which is its place, as "#7", if it has none. */
    public String nameOf(int column) {
        return get(column).isEmpty()
                ? "#" + (column + 1)
                : Texts.start(get(column), Form.LINE).replaceAll("\\s+", " ");
    }

    /** With one cell changed. */
    public Row with(int column, String cell) {
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - size()), ""));
        changed.set(column, cell);
        return new Row(line, changed);
    }

    /** How many cells hold something. */
    public int filled() {
        return (int) values().stream().filter(cell -> !cell.isEmpty()).count();
    }

    public boolean isBlank() {
        for (int column = 0; column < size(); column++) {
            if (!get(column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlain(char end) {
        return end > '\'' && end < 127;
    }

    /** A spreadsheet marks text that looks like a number as '123 or ="123". */
    private static String bare(String cell) {
        String text = strip(cell);
        int open = text.startsWith("=\"") ? 2 : text.startsWith("\"") ? 1 : 0;
        if (open > 0 && text.length() > open && text.endsWith("\"")) {
            return strip(text.substring(open, text.length() - 1).replace("\"\"", "\""));
        }
        return text.length() > 1 && text.charAt(0) == '\'' && "=+-@0123456789".indexOf(text.charAt(1)) >= 0
                ? text.substring(1)
                : text;
    }

    private static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** About how many bytes it would take as a line of text. */
    public int weight() {
        int weight = size();
        for (String cell : cells) {
            weight += cell.length();
        }
        return weight;
    }
}
