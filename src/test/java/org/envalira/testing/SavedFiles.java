package org.envalira.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A table, saved as programs save it. */
public final class SavedFiles {
    private static final String NUMBER = "-?\\d+(\\.\\d+)?";
    private static final String MOMENT = ".{10}T.{8}";

    private SavedFiles() {}

    public static Stream<List<String>> cells(String text) {
        return text.lines().map(line -> List.of(line.replace("\"", "").split("[\t;,]", -1)));
    }

    public static byte[] gzip(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packed = new GZIPOutputStream(bytes)) {
            packed.write(content);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static byte[] zip(Map<String, byte[]> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : members.keySet().stream()
                    .sorted(Comparator.comparing((String member) -> !member.equals("mimetype"))
                            .thenComparing(member -> member))
                    .toList()) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(members.get(name));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static byte[] workbook(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Drive of 13 November");
            Worksheet sheet = workbook.newWorksheet("Data");
            List<List<String>> rows = cells(text).toList();
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    String cell = rows.get(row).get(column);
                    if (cell.matches(NUMBER)) {
                        sheet.value(row, column, Double.valueOf(cell));
                    } else if (cell.matches(MOMENT)) {
                        sheet.value(row, column, LocalDateTime.parse(cell));
                        sheet.style(row, column).format("dd/mm/yyyy hh:mm").set();
                    } else {
                        sheet.value(row, column, cell);
                    }
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** As Excel 97 does, with numbers and dates in cells of their own types. */
    public static byte[] oldWorkbook(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            workbook.createSheet("Notes").createRow(0).createCell(0).setCellValue("Drive of 13 November");
            HSSFSheet sheet = workbook.createSheet("Data");
            HSSFCellStyle dated = workbook.createCellStyle();
            dated.setDataFormat(workbook.createDataFormat().getFormat("dd/mm/yyyy hh:mm"));
            cells(text).forEach(values -> {
                HSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
                for (String value : values) {
                    HSSFCell cell = row.createCell(row.getPhysicalNumberOfCells());
                    if (value.matches(NUMBER)) {
                        cell.setCellValue(Double.parseDouble(value));
                    } else if (value.matches(MOMENT)) {
                        cell.setCellValue(LocalDateTime.parse(value));
                        cell.setCellStyle(dated);
                    } else {
                        cell.setCellValue(value);
                    }
                }
            });
            workbook.write(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** As LibreOffice does: what is shown differs from what is stored, and empty cells run to the sheet's end. */
    public static String flatOpenDocument(String text) {
        return openDocumentOf(cells(text)
                .map(row -> row.stream()
                        .map(value -> value.matches(NUMBER)
                                ? "<table:table-cell office:value='" + value
                                        + "'><text:p>###</text:p></table:table-cell>"
                                : value.matches(MOMENT)
                                        ? "<table:table-cell office:date-value='" + value
                                                + "'><text:p>13/11</text:p></table:table-cell>"
                                        : "<table:table-cell><office:annotation><text:p>A comment</text:p></office:annotation><text:p>"
                                                + value.replace(" ", "<text:s/>") + "</text:p></table:table-cell>")
                        .collect(Collectors.joining(
                                "",
                                "<table:table-row>",
                                "<table:table-cell table:number-columns-repeated='16000'/></table:table-row>")))
                .collect(Collectors.joining()));
    }

    public static String openDocumentOf(String rows) {
        return "<?xml version='1.0'?><office:document-content><table:table table:name='Data'>" + rows
                + "<table:table-row table:number-rows-repeated='1048000'><table:table-cell table:number-columns-repeated='16384'/></table:table-row></table:table></office:document-content>";
    }

    public static byte[] openDocument(String text) {
        return zip(Map.of(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet".getBytes(UTF_8),
                "content.xml",
                flatOpenDocument(text).getBytes(UTF_8),
                "styles.xml",
                "<styles/>".getBytes(UTF_8)));
    }

    /** The test drive, with these elements in each placemark. */
    public static String kml(String elements) {
        return "<?xml version='1.0'?><kml><Folder>"
                + Drives.rows(
                        "<Placemark>" + elements + "<Point><coordinates>%3$s,%2$s,0</coordinates></Point></Placemark>")
                + "</Folder></kml>";
    }

    public static String geoJson(String properties) {
        return Drives.rows("{'properties': {" + properties
                        + "}, 'geometry': {'coordinates': [%3$s, %2$s], 'type': 'Point'}, 'type': 'Feature'}")
                .lines()
                .collect(Collectors.joining(",", "{'type': 'FeatureCollection', 'features': [", "]}"))
                .replace('\'', '"');
    }
}
