package org.envalira.table.container;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.input.Refusal;
import org.envalira.parsing.Numbers;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Table;
import org.springframework.core.NestedExceptionUtils;

/** Text whose fields are separated by tabs, semicolons, commas or bars; or else by spaces. */
final class SeparatedText {
    private static final String SEPARATORS = "\t;,|";

    /** Tools that write tabs do not quote, and a stray quote in their text would swallow the lines after it. */
    private static final char NO_QUOTE = '\uFFFF';

    /** A spreadsheet that saves with tabs does quote a cell that holds a tab or a line break. */
    private static final Pattern QUOTED_BREAK =
            Pattern.compile("(?<![^\\t\\r\\n])\"[^\"\\t\\r\\n]{1,200}+[\\t\\r\\n][^\"]{0,200}+\"(?![^\\t\\r\\n])");

    private SeparatedText() {}

    /** Has no candidates if it is not text. The sample is the start of the text. */
    static Sheet sheet(String name, Reader text, String sample) {
        if (sample.chars().limit(2000).filter(c -> c < '\t').count() > 20) {
            return new Sheet(name, List.of());
        }
        if (sample.length() > Table.LONGEST_ROW && sample.lines().anyMatch(line -> line.length() > Table.LONGEST_ROW)) {
            throw Table.rowTooLong();
        }
        List<Table> candidates = SEPARATORS
                .chars()
                .filter(separator -> separator == ',' || sample.indexOf(separator) >= 0)
                .mapToObj(separator -> table(text, sample, (char) separator))
                .toList();
        return new Sheet(
                name,
                Stream.concat(candidates.stream(), bySpaces(text, sample).stream())
                        .toList());
    }

    /** Prose has spaces too, so only a text counts that has no other separator, and as many figures in its last rows as names in an earlier one. */
    private static Optional<Table> bySpaces(Reader text, String sample) {
        if (sample.chars().anyMatch(c -> c != ',' && SEPARATORS.indexOf(c) >= 0)) {
            return Optional.empty();
        }
        Table table = table(text, sample, ' ');
        UnaryOperator<Row> closedUp = row -> new Row(
                row.line(), row.cells().stream().filter(cell -> !cell.isEmpty()).toList());
        List<Row> rows = table.sample().stream().map(closedUp).toList();
        List<Row> last = rows.subList(Math.min(rows.size(), Table.HEAD) / 2, Math.min(rows.size(), Table.HEAD));
        boolean regular = rows.size() > 2
                && last.get(0).size() > 2
                && rows.stream()
                        .limit(Table.HEAD / 2)
                        .takeWhile(row -> row.line() < last.get(0).line())
                        .anyMatch(row -> row.size() == last.get(0).size())
                && last.stream()
                        .allMatch(row -> row.size() == last.get(0).size()
                                && 2
                                                * row.values().stream()
                                                        .filter(cell -> !Double.isNaN(Numbers.parse(cell)))
                                                        .count()
                                        > row.size());
        return regular
                ? Optional.of(
                        new Table(rows, false, reader -> table.forEach(row -> reader.accept(closedUp.apply(row)))))
                : Optional.empty();
    }

    private static Table table(Reader text, String sample, char separator) {
        char quote = separator != '\t' || QUOTED_BREAK.matcher(sample).find() ? '"' : NO_QUOTE;
        Consumer<Consumer<Row>> source = reader -> read(text, separator, quote, reader);
        return new Table(
                firstRows(sample, separator, quote),
                separator == ',',
                sample.length() < Sheets.SAMPLE ? source : reader -> ReadAhead.read(source, reader));
    }

    /** A sample that was cut ends in half a row, which is left out unless it is needed for the head. */
    private static List<Row> firstRows(String sample, char separator, char quote) {
        List<Row> rows = new ArrayList<>();
        try {
            parser(separator, quote).build(new Rows(), sample).stream()
                    .filter(row -> !row.isBlank())
                    .limit(Table.MOST_SAMPLED)
                    .forEach(rows::add);
        } catch (CsvParseException notThisSeparator) {
            return rows;
        }
        return sample.length() == Sheets.SAMPLE && rows.size() > Table.HEAD ? rows.subList(0, rows.size() - 1) : rows;
    }

    private static void read(Reader text, char separator, char quote, Consumer<Row> reader) {
        Rows rows = new Rows();
        try {
            for (Row row : parser(separator, quote).allowUnclosedQuote(false).build(rows, text)) {
                if (!row.isBlank()) {
                    reader.accept(row);
                }
            }
        } catch (CsvParseException failure) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
            if (cause instanceof Refusal refusal) {
                throw refusal;
            }
            throw String.valueOf(cause.getMessage()).contains("buffer")
                    ? Table.rowTooLong()
                    : Refusal.invalid("file", "file.unclosed-quote", String.valueOf(rows.line()));
        }
    }

    // Without this leniency, one blank after a closing quote would refuse the whole file.
    @SuppressWarnings("removal")
    private static CsvReader.CsvReaderBuilder parser(char separator, char quote) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quote)
                .extraFieldStrategy(de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(Table.LONGEST_ROW);
    }

    /** Builds the rows, and bounds them. */
    private static final class Rows extends AbstractBaseCsvCallbackHandler<Row> {
        /** With their length, so many bytes fit into a long. */
        private static final int LONGEST_SHARED = 7;

        private static final int SLOT_BITS = 12;

        private final long[] keys = new long[1 << SLOT_BITS];
        private final String[] texts = new String[1 << SLOT_BITS];
        private List<String> cells = new ArrayList<>();
        private int length;

        @Override
        protected void handleBegin(long line) {
            cells = new ArrayList<>(cells.size());
            length = 0;
        }

        @Override
        protected void handleField(int column, char[] buffer, int offset, int size, boolean quoted) {
            length += size;
            if (column >= Table.MOST_COLUMNS || length > Table.LONGEST_ROW) {
                throw Table.rowTooLong();
            }
            cells.add(size > LONGEST_SHARED ? new String(buffer, offset, size) : shared(buffer, offset, size));
        }

        /** Short values such as channels and networks come again and again, and one string serves for them all. */
        private String shared(char[] buffer, int offset, int size) {
            long packed = size;
            for (int i = offset; i < offset + size; i++) {
                if (buffer[i] > 0xff) {
                    return new String(buffer, offset, size);
                }
                packed = (packed << Byte.SIZE) | buffer[i];
            }
            int slot = (int) ((packed * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
            if (texts[slot] == null || keys[slot] != packed) {
                keys[slot] = packed;
                texts[slot] = new String(buffer, offset, size);
            }
            return texts[slot];
        }

        @Override
        protected Row buildRecord() {
            return new Row(line(), cells);
        }

        int line() {
            return (int) getStartingLineNumber();
        }
    }
}
