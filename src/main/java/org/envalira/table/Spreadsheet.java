package org.envalira.table;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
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

    private static final int WIDTH = 22;

    public static Spreadsheet of(String ending) {
        return Coded.find(Spreadsheet.class, ending).orElseThrow(Refusal::missing);
    }

    public Download file(String name, List<String> header, List<List<@Nullable Object>> rows) {
        return this == CSV
                ? Download.csv(name + ".csv", target -> csv(header, rows, target))
                : new Download(
                        name + ".xlsx",
                        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                        target -> workbook(name, header, rows, target));
    }

    private static void csv(List<String> header, List<List<@Nullable Object>> rows, OutputStream target)
            throws IOException {
        try (CsvExport csv = new CsvExport(target, LocaleContextHolder.getLocale())) {
            csv.row(header);
            rows.forEach(csv::row);
        }
    }

    private static void workbook(
            String name, List<String> header, List<List<@Nullable Object>> rows, OutputStream target)
            throws IOException {
        try (Workbook book = new Workbook(target, "Envalira", null)) {
            Worksheet sheet = book.newWorksheet(name);
            sheet.freezePane(0, 1);
            for (int column = 0; column < header.size(); column++) {
                sheet.width(column, WIDTH);
                sheet.value(0, column, header.get(column));
                sheet.style(0, column).bold().set();
                for (int row = 0; row < rows.size(); row++) {
                    cell(sheet, row + 1, column, rows.get(row).get(column));
                }
            }
        }
    }

    private static void cell(Worksheet sheet, int row, int column, @Nullable Object value) {
        if (value instanceof Number number) {
            sheet.value(row, column, number);
        } else if (value instanceof LocalDate day) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value != null) {
            sheet.value(row, column, value instanceof Coded coded ? coded.code() : value.toString());
            // Else the text would become a formula as soon as someone edits the cell.
            sheet.style(row, column).format("@").set();
        }
    }
}
