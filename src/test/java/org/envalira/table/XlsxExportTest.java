package org.envalira.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class XlsxExportTest {
    private static final String TEXT = "=1+1 <b>Tom & Jerry</b> col·lindant 😀";
    private static final LocalDate DAY = LocalDate.of(2026, 3, 29);

    @Test
    void aListTooLongForOneSheetGoesOnInTheNext() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (XlsxExport book = new XlsxExport(file, "log", List.of("Number", "Text", "Nothing", "Day"), 1201)) {
            for (int number = 0; number < 2401; number++) {
                book.row(Arrays.asList(number, TEXT, null, DAY));
            }
        }
        List<Row> rows = new ArrayList<>();
        try (var book =
                new ReadableWorkbook(new ByteArrayInputStream(file.toByteArray()), new ReadingOptions(true, false))) {
            assertThat(book.getSheets().map(Sheet::getName)).containsExactly("log", "log 2", "log 3");
            for (Sheet sheet : book.getSheets().toList()) {
                List<Row> own = sheet.read();
                assertThat(own).hasSizeLessThanOrEqualTo(1201);
                assertThat(own.get(0).getCellText(3)).isEqualTo("Day");
                rows.addAll(own.subList(1, own.size()));
            }
        }
        assertThat(rows.stream().map(row -> row.getCell(0).asNumber().intValue()))
                .containsExactlyElementsOf(IntStream.range(0, 2401).boxed().toList());
        assertThat(rows).allSatisfy(row -> {
            assertThat(row.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCellText(1)).isEqualTo(TEXT);
            assertThat(row.getCell(3).asDate().toLocalDate()).isEqualTo(DAY);
        });
    }
}
