package org.envalira.table.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.Worksheet;
import org.envalira.input.Upload;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.Test;

/** The site is merged over two rows, and so is its name in the header. The tilt of the second row is simply empty. */
class MergedCellsTest {
    private static final List<List<String>> CELLS = List.of(
            List.of("Site", "Azimuth", "Tilt"),
            List.of("", "deg", "deg"),
            List.of("Pas", "40", "4"),
            List.of("", "160", ""),
            List.of("", "280", ""));

    private static void assertFilled(byte[] file) {
        List<String> rows = new ArrayList<>();
        Sheets.read(Upload.of("file", file), 1, sheet -> {
            sheet.candidates().get(0).forEach(row -> rows.add(row.get(0) + "|" + row.get(1) + "|" + row.get(2)));
            return true;
        });
        assertThat(rows).containsExactly("Site|Azimuth|Tilt", "|deg|deg", "Pas|40|4", "Pas|160|", "|280|");
    }

    @Test
    void inXlsx() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Sites");
            IntStream.range(0, 15)
                    .forEach(at -> sheet.value(at / 3, at % 3, CELLS.get(at / 3).get(at % 3)));
            sheet.range(0, 0, 1, 0).merge();
            sheet.range(2, 0, 3, 0).merge();
        }
        assertFilled(bytes.toByteArray());
    }

    @Test
    void inXls() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            book.createSheet("Empty");
            HSSFSheet sheet = book.createSheet("Sites");
            IntStream.range(0, 5).forEach(sheet::createRow);
            IntStream.range(0, 15)
                    .forEach(at -> sheet.getRow(at / 3)
                            .createCell(at % 3)
                            .setCellValue(CELLS.get(at / 3).get(at % 3)));
            sheet.addMergedRegion(CellRangeAddress.valueOf("A1:A2"));
            sheet.addMergedRegion(CellRangeAddress.valueOf("A3:A4"));
            book.write(bytes);
        }
        assertFilled(bytes.toByteArray());
    }

    @Test
    void inOpenDocument() {
        assertFilled(SavedFiles.openDocumentOf(CELLS.stream()
                        .map(row -> row.stream()
                                .map(cell -> "<table:table-cell"
                                        + (cell.matches("Site|Pas") ? " table:number-rows-spanned='2'" : "")
                                        + "><text:p>" + cell + "</text:p></table:table-cell>")
                                .collect(Collectors.joining("", "<table:table-row>", "</table:table-row>")))
                        .collect(Collectors.joining()))
                .getBytes(UTF_8));
    }
}
