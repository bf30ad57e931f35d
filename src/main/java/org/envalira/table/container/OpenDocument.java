package org.envalira.table.container;

import java.io.Reader;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.envalira.parsing.Numbers;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Table;
import org.jspecify.annotations.Nullable;

/** The sheets in the content of an OpenDocument file, or in a flat one (.fods). */
final class OpenDocument {
    private final XmlReader xml;
    private final Allowance allowance;
    private final MergedCells merged;
    private final int tableDepth;

    private List<String> cells = List.of();
    private int repeatsLeft;
    private long line;

    private OpenDocument(XmlReader xml, Allowance allowance) {
        this.xml = xml;
        this.allowance = allowance;
        this.merged = new MergedCells(List.of(), allowance);
        this.tableDepth = xml.depth();
    }

    static void read(Reader content, Allowance allowance, Consumer<Sheet> reader) {
        XmlReader xml = new XmlReader(content);
        while (xml.nextInside(0)) {
            if (xml.name().equals("table")) {
                String name = xml.attribute("name");
                OpenDocument sheet = new OpenDocument(xml, allowance);
                reader.accept(new Sheet(name, List.of(Table.streamed(sheet::nextRow))));
                xml.leave(sheet.tableDepth);
            }
        }
    }

    /** Equal rows are written once, with a count. Empty ones are only counted, and the others count as if written out. */
    private @Nullable Row nextRow() {
        while (repeatsLeft == 0) {
            if (!xml.nextInside(tableDepth)) {
                return null;
            }
            if (xml.name().equals("table-row")) {
                int repeats = count(xml.attribute("number-rows-repeated"));
                cells = readCells();
                if (cells.isEmpty()) {
                    line += repeats;
                } else {
                    repeatsLeft = repeats;
                    allowance.spend((long) repeats * new Row(0, cells).weight());
                }
            }
        }
        repeatsLeft--;
        line++;
        return merged.apply(new Row((int) Math.min(line, Integer.MAX_VALUE), cells));
    }

    private List<String> readCells() {
        List<String> read = new ArrayList<>();
        long column = 0;
        long length = 0;
        for (int rowDepth = xml.depth(); xml.nextInside(rowDepth); ) {
            int repeats = count(xml.attribute("number-columns-repeated"));
            int spanned = count(xml.attribute("number-rows-spanned"));
            String value = readValue();
            length += (long) repeats * value.length();
            if (!value.isEmpty()) {
                if (column + repeats > Table.MOST_COLUMNS || length > Table.LONGEST_ROW) {
                    throw Table.rowTooLong();
                }
                read.addAll(Collections.nCopies((int) column - read.size(), ""));
                read.addAll(Collections.nCopies(repeats, value));
                merged.add(new MergedCells.Span((int) (line + 1), (int) (line + spanned), (int) column));
            }
            column += repeats;
        }
        return read;
    }

    /** A number or a date is taken as it is stored, not as it is shown. */
    private String readValue() {
        String stored = xml.attribute("value")
                + xml.attribute("date-value")
                + xml.attribute("boolean-value")
                + clock(xml.attribute("time-value"));
        if (!stored.isEmpty()) {
            xml.skip();
            return stored;
        }
        StringJoiner paragraphs = new StringJoiner("\n");
        for (int cellDepth = xml.depth(); xml.nextInside(cellDepth); ) {
            if (xml.name().equals("p") && paragraphs.length() <= Table.LONGEST_ROW) {
                paragraphs.add(xml.text(inner -> switch (inner.name()) {
                    case "s", "tab" -> " ";
                    case "line-break" -> "\n";
                    default -> "";
                }));
            } else {
                xml.skip();
            }
        }
        return paragraphs.toString();
    }

    /** A time of day is stored as the time since midnight: PT10H00M00S. */
    private static String clock(String duration) {
        try {
            return duration.isEmpty()
                    ? ""
                    : DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(Duration.parse(duration)));
        } catch (DateTimeException unusual) {
            return duration;
        }
    }

    private static int count(String repeats) {
        return repeats.isEmpty() ? 1 : Math.max(1, (int) Numbers.parse(repeats));
    }
}
