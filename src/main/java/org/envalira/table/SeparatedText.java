package org.envalira.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.envalira.input.Refusal;
import org.springframework.core.NestedExceptionUtils;

/** Text whose fields are separated by tabs, semicolons, commas or bars. */
final class SeparatedText {
    private static final String SEPARATORS = "\t;,|";
    private static final int SAMPLE = 1 << 17;
    private static final int LONGEST_LINE = 100_000;
    private static final int MOST_COLUMNS = 5000;

    /** Tools that write tabs do not quote, and a stray quote in their text would swallow the lines after it. */
    private static final char NO_QUOTE = '\uFFFF';

    /** A spreadsheet that saves with tabs does quote a cell that holds a tab or a line break. */
    private static final Pattern QUOTED_BREAK =
            Pattern.compile("(?<![^\\t\\r\\n])\"[^\"\\t\\r\\n]{1,200}+[\\t\\r\\n][^\"]{0,200}+\"(?![^\\t\\r\\n])");

    private SeparatedText() {}

    /** Has no candidates if it is not text. */
    static Sheet sheet(String name, InputStream bytes) throws IOException {
        BufferedReader text = new BufferedReader(Decoding.of(bytes), SAMPLE);
        text.mark(SAMPLE + 1);
        CharBuffer start = CharBuffer.allocate(SAMPLE);
        int read = 0;
        while (read >= 0 && start.hasRemaining()) {
            read = text.read(start);
        }
        text.reset();
        String sample = start.flip().toString();
        if (sample.chars().limit(2000).filter(c -> c < '\t').count() > 20) {
            return new Sheet(name, List.of());
        }
        if (sample.length() > LONGEST_LINE && sample.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw tooLong();
        }
        List<Table> candidates = SEPARATORS
                .chars()
                .filter(separator -> separator == ',' || sample.indexOf(separator) >= 0)
                .mapToObj(separator -> table(text, sample, (char) separator))
                .toList();
        return new Sheet(name, candidates);
    }

    private static Table table(Reader text, String sample, char separator) {
        char quote = separator != '\t' || QUOTED_BREAK.matcher(sample).find() ? '"' : NO_QUOTE;
        return new Table(
                head(sample, separator, quote), separator == ',', reader -> read(text, separator, quote, reader));
    }

    private static List<Row> head(String sample, char separator, char quote) {
        List<Row> head = new ArrayList<>();
        try {
            Iterator<Row> rows =
                    parser(separator, quote).build(new Rows(), sample).iterator();
            while (head.size() < Table.HEAD && rows.hasNext()) {
                Optional.of(rows.next()).filter(row -> !row.isBlank()).ifPresent(head::add);
            }
            return head;
        } catch (CsvParseException notThisSeparator) {
            return head;
        }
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
                    ? tooLong()
                    : Refusal.invalid("file", "file.unclosed-quote", String.valueOf(rows.line()));
        }
    }

    private static Refusal tooLong() {
        return Refusal.tooLarge("file", "file.line-too-long", LONGEST_LINE, MOST_COLUMNS);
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
                .maxBufferSize(LONGEST_LINE);
    }

    /** Builds the rows, and bounds them. */
    private static final class Rows extends AbstractBaseCsvCallbackHandler<Row> {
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
            if (column >= MOST_COLUMNS || length > LONGEST_LINE) {
                throw tooLong();
            }
            cells.add(size == 0 ? "" : new String(buffer, offset, size));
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
