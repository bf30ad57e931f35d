package org.envalira.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/** CSV that a spreadsheet opens as it is meant: accents whole, numbers as numbers, and no text run as a formula. */
public final class CsvExport implements Closeable {
    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";
    private static final Pattern FORMULA_AFTER_SEPARATOR = Pattern.compile("([;,\t])([=@])");

    private final CsvWriter writer;
    private final char decimalMark;

    /** For programs as well as spreadsheets: with commas and decimal points. */
    public CsvExport(OutputStream target) throws IOException {
        this(target, Locale.ROOT);
    }

    /** Where the decimal mark is a comma, spreadsheets expect semicolons. */
    CsvExport(OutputStream target, Locale locale) throws IOException {
        decimalMark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
        Writer text = new OutputStreamWriter(target, UTF_8);
        text.write('\uFEFF');
        writer = CsvWriter.builder()
                .fieldSeparator(decimalMark == ',' ? ';' : ',')
                .build(text);
    }

    public void row(List<? extends @Nullable Object> cells) {
        writer.writeRecord(cells.stream().map(this::cell).toList());
    }

    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    private String cell(@Nullable Object value) {
        if (value instanceof Double figure) {
            return figure.isNaN()
                    ? ""
                    : BigDecimal.valueOf(figure)
                            .stripTrailingZeros()
                            .toPlainString()
                            .replace('.', decimalMark);
        }
        String text = value == null ? "" : value instanceof Coded coded ? coded.code() : value.toString();
        if (value instanceof Number || text.isEmpty()) {
            return text;
        }
        // A spreadsheet that expects the other separator splits inside what is one field here.
        String guarded = text.indexOf('=') < 0 && text.indexOf('@') < 0
                ? text
                : FORMULA_AFTER_SEPARATOR.matcher(text).replaceAll("$1'$2");
        return FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + guarded : guarded;
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
