package org.envalira.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/** A workbook that is sent as it is filled. A list too long for one sheet goes on in the next. */
final class XlsxExport implements Closeable {
    private static final int WIDTH = 22;
    private static final int ROWS_HELD = 500;

    private final Workbook book;
    private final String name;
    private final List<String> header;
    private final int rowsPerSheet;

    private Worksheet sheet;
    private int sheets = 1;
    private int row = 1;

    XlsxExport(OutputStream target, String name, List<String> header, int rowsPerSheet) {
        this.book = new Workbook(target, "Envalira", null);
        this.name = name;
        this.header = header;
        this.rowsPerSheet = rowsPerSheet;
        this.sheet = headed(book.newWorksheet(name), header);
    }

    private static Worksheet headed(Worksheet sheet, List<String> header) {
        sheet.freezePane(0, 1);
        for (int column = 0; column < header.size(); column++) {
            sheet.width(column, WIDTH);
            sheet.value(0, column, header.get(column));
            sheet.style(0, column).bold().set();
        }
        return sheet;
    }

    void row(List<@Nullable Object> cells) throws IOException {
        if (row == rowsPerSheet) {
            sheet.finish();
            sheets++;
            sheet = headed(book.newWorksheet(name + " " + sheets), header);
            row = 1;
        } else if (row % ROWS_HELD == 0) {
            sheet.flush();
        }
        for (int column = 0; column < cells.size(); column++) {
            cell(column, cells.get(column));
        }
        row++;
    }

    private void cell(int column, @Nullable Object value) {
        if (value instanceof Number number) {
            sheet.value(row, column, number);
        } else if (value instanceof LocalDate day) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value != null) {
            // Shared strings would all be held until the end.
            sheet.inlineString(row, column, value instanceof Coded coded ? coded.code() : value.toString());
            // Else the text would become a formula as soon as someone edits the cell.
            sheet.style(row, column).format("@").set();
        }
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
