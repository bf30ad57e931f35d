package org.envalira.table.container;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Table;
import org.jspecify.annotations.Nullable;

/** An XLSX file. It is held in memory while it is read, and so are its texts: hence its own, lower limits. */
final class Workbook {
    private static final int MOST_MEGABYTES = 60;
    private static final int MOST_TEXT_MEGABYTES = 40;
    private static final Pattern DATE_FORMAT = Pattern.compile("yy|dd|hh|h:m|m:s", Pattern.CASE_INSENSITIVE);

    private Workbook() {}

    static void read(InputStream stream, Allowance allowance, Consumer<Sheet> reader) throws IOException {
        byte[] bytes = new Allowance(MOST_MEGABYTES, "file.workbook-too-large")
                .spentOn(stream)
                .readAllBytes();
        WorkbookMerges merges = weigh(bytes, allowance);
        try (ReadableWorkbook workbook =
                guarded(() -> new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false)))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
                Supplier<MergedCells> merged = () -> new MergedCells(merges.of(sheet.getName()), allowance);
                List<Row> sample = new ArrayList<>();
                rows(sheet, merged.get(), all -> sample.addAll(Table.sampleOf(all)));
                reader.accept(new Sheet(
                        sheet.getName(),
                        List.of(new Table(
                                sample, false, each -> rows(sheet, merged.get(), all -> all.forEachRemaining(each))))));
            }
        }
    }

    /** Unpacks everything once, since the sizes that a zip file states can lie. */
    private static WorkbookMerges weigh(byte[] bytes, Allowance allowance) throws IOException {
        WorkbookMerges merges = new WorkbookMerges();
        Allowance texts = new Allowance(MOST_TEXT_MEGABYTES, "file.workbook-too-large");
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream content = zip.getInputStream(part)) {
                    if (part.getName().contains("worksheets/")) {
                        merges.scan(part.getName(), allowance.spentOn(content));
                    } else {
                        texts.spentOn(content).transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
            merges.link(zip);
        }
        return merges;
    }

    private static void rows(
            org.dhatim.fastexcel.reader.Sheet sheet, MergedCells merged, Consumer<Iterator<Row>> reader) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream)) {
            Iterator<Row> rows = stream.map(row -> new Row(
                            row.getRowNum(), row.stream().map(Workbook::text).toList()))
                    .filter(row -> !row.isBlank())
                    .iterator();
            reader.accept(Stream.generate(() -> guarded(rows::hasNext) ? merged.apply(guarded(rows::next)) : null)
                    .takeWhile(Objects::nonNull)
                    .iterator());
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (cell.getType() == CellType.NUMBER
                && DATE_FORMAT
                        .matcher(String.valueOf(cell.getDataFormatString()))
                        .find()) {
            return dateText(cell.asNumber().doubleValue(), cell.asDate());
        }
        return cell.getValue().toString();
    }

    /** Less than one day is a time of day. */
    static String dateText(double days, LocalDateTime moment) {
        return (days < 1 ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME).format(moment);
    }

    /** The library reports a damaged workbook with all kinds of exception. */
    private static <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (Exception damaged) {
            throw Sheets.damaged();
        }
    }
}
