package org.envalira.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.envalira.input.Download;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/** A list as CSV or XLSX. In both, text stays text. */
public enum Spreadsheet implements Coded {
    CSV,
    XLSX;

    public static Spreadsheet of(String ending) {
        return Coded.find(Spreadsheet.class, ending).orElseThrow(Refusal::missing);
    }

    /** The rows are taken from their stream only as the file is sent. */
    public Download file(String name, List<String> header, Stream<List<@Nullable Object>> rows) {
        return this == CSV
                ? Download.csv(name + ".csv", target -> csv(header, rows, target))
                : new Download(
                        name + ".xlsx",
                        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                        target -> workbook(name, header, rows, target));
    }

    private static void csv(List<String> header, Stream<List<@Nullable Object>> rows, OutputStream target)
            throws IOException {
        try (CsvExport csv = new CsvExport(target, LocaleContextHolder.getLocale())) {
            csv.row(header);
            rows.forEach(csv::row);
        }
    }

    private static void workbook(
            String name, List<String> header, Stream<List<@Nullable Object>> rows, OutputStream target)
            throws IOException {
        try (XlsxExport book = new XlsxExport(target, name, header, Worksheet.MAX_ROWS)) {
            for (Iterator<List<@Nullable Object>> next = rows.iterator(); next.hasNext(); ) {
                book.row(next.next());
            }
        }
    }
}
