package org.envalira.table.container;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BlankRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.util.LittleEndian;
import org.envalira.input.Refusal;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Table;
import org.jspecify.annotations.Nullable;

/** An XLS file of Excel 97 to 2003. The file and its texts are held in memory; its cells are read record by record. */
final class OldWorkbook {
    private static final int MOST_MEGABYTES = 30;
    private static final int MOST_TEXTS = 500_000;

    private final RecordFactoryInputStream records;
    private final Iterator<List<MergedCells.Span>> merges;
    private final Allowance allowance;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final List<Integer> formatsOfStyles = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private SSTRecord texts = new SSTRecord();
    private boolean countsFrom1904;

    /** 1 in a sheet, and more in a chart that lies on it. */
    private int depth;

    /** The first cell of the next row. */
    private @Nullable Cell ahead;

    private record Cell(int row, int column, String text) {}

    private OldWorkbook(RecordFactoryInputStream records, List<List<MergedCells.Span>> merges, Allowance allowance) {
        this.merges = merges.iterator();
        this.records = records;
        this.allowance = allowance;
    }

    /** False if it is another kind of Office file. */
    static boolean read(InputStream stream, Allowance allowance, Consumer<Sheet> reader) throws IOException {
        byte[] bytes = new Allowance(MOST_MEGABYTES, "file.workbook-too-large")
                .spentOn(stream)
                .readAllBytes();
        try (POIFSFileSystem file = guarded(() -> OfficeFiles.open(bytes))) {
            DirectoryNode root = file.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw Refusal.invalid("file", "file.locked");
            }
            if (!root.hasEntryCaseInsensitive("Workbook")) {
                if (root.hasEntryCaseInsensitive("Book")) {
                    throw Refusal.invalid("file", "file.other-spreadsheet");
                }
                return false;
            }
            if (guarded(() -> countTexts(root)) > MOST_TEXTS) {
                throw Refusal.tooLarge("file", "file.too-many-texts", MOST_TEXTS);
            }
            new OldWorkbook(
                            guarded(() ->
                                    new RecordFactoryInputStream(root.createDocumentInputStream("Workbook"), false)),
                            guarded(() -> mergesBySheet(root)),
                            allowance)
                    .readSheets(reader);
            return true;
        }
    }

    /** Before the library builds them all. In a file with a password, the count cannot be read. */
    private static long countTexts(DirectoryNode root) throws IOException {
        RecordInputStream raw = new RecordInputStream(root.createDocumentInputStream("Workbook"));
        long count = 0;
        while (raw.hasNextRecord()) {
            raw.nextRecord();
            if (raw.getSid() == FilePassRecord.sid) {
                throw new EncryptedDocumentException("The workbook has a password");
            }
            byte[] body = raw.readRemainder();
            count += raw.getSid() == SSTRecord.sid ? LittleEndian.getUInt(body, Integer.BYTES) : 0;
        }
        return count;
    }

    /** They stand after a sheet's cells, so they take a pass of their own. */
    private static List<List<MergedCells.Span>> mergesBySheet(DirectoryNode root) throws IOException {
        RecordInputStream raw = new RecordInputStream(root.createDocumentInputStream("Workbook"));
        List<List<MergedCells.Span>> parts = new ArrayList<>();
        int open = 0;
        while (raw.hasNextRecord()) {
            raw.nextRecord();
            if (raw.getSid() == BOFRecord.sid && open++ == 0) {
                parts.add(new ArrayList<>());
            }
            open -= raw.getSid() == EOFRecord.sid ? 1 : 0;
            if (raw.getSid() == MergeCellsRecord.sid && open == 1) {
                MergeCellsRecord ranges = new MergeCellsRecord(raw);
                List<MergedCells.Span> spans = parts.get(parts.size() - 1);
                IntStream.range(0, ranges.getNumAreas())
                        .mapToObj(ranges::getAreaAt)
                        .forEach(range -> spans.add(new MergedCells.Span(
                                range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn())));
            }
            raw.readRemainder();
        }
        // The first part holds the workbook's settings.
        return parts.stream().skip(1).toList();
    }

    private void readSheets(Consumer<Sheet> reader) {
        guarded(this::readSettings);
        for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(sheets)) {
            if (!(guarded(records::nextRecord) instanceof BOFRecord)) {
                throw Sheets.damaged();
            }
            depth = 1;
            ahead = guarded(this::nextCell);
            MergedCells merged = new MergedCells(merges.hasNext() ? merges.next() : List.of(), allowance);
            reader.accept(new Sheet(
                    sheet.getSheetname(),
                    List.of(Table.streamed(
                            () -> Optional.ofNullable(nextRow()).map(merged).orElse(null)))));
            while (ahead != null) {
                ahead = guarded(this::nextCell);
            }
        }
    }

    private OldWorkbook readSettings() {
        for (var next = nextRecord(); !(next instanceof EOFRecord); next = nextRecord()) {
            if (next instanceof BoundSheetRecord sheet) {
                sheets.add(sheet);
            } else if (next instanceof SSTRecord shared) {
                texts = shared;
            } else if (next instanceof FormatRecord format) {
                formats.put(format.getIndexCode(), format.getFormatString());
            } else if (next instanceof ExtendedFormatRecord style) {
                formatsOfStyles.add((int) style.getFormatIndex());
            } else if (next instanceof DateWindow1904Record window) {
                countsFrom1904 = window.getWindowing() == 1;
            }
        }
        return this;
    }

    private org.apache.poi.hssf.record.Record nextRecord() {
        return requireNonNull(records.nextRecord(), "The file is cut short");
    }

    private @Nullable Row nextRow() {
        if (ahead == null) {
            return null;
        }
        int number = ahead.row();
        List<String> cells = new ArrayList<>();
        for (; ahead != null && ahead.row() == number; ahead = guarded(this::nextCell)) {
            if (ahead.column() < 0 || ahead.column() >= Table.MOST_COLUMNS) {
                throw Sheets.damaged();
            }
            cells.addAll(Collections.nCopies(Math.max(0, ahead.column() + 1 - cells.size()), ""));
            cells.set(ahead.column(), ahead.text());
        }
        Row row = new Row(number + 1, cells);
        allowance.spend(row.weight());
        return row;
    }

    private @Nullable Cell nextCell() {
        while (depth > 0) {
            var next = nextRecord();
            depth += next instanceof BOFRecord ? 1 : next instanceof EOFRecord ? -1 : 0;
            if (depth == 1 && next instanceof CellValueRecordInterface cell && !(cell instanceof BlankRecord)) {
                return new Cell(cell.getRow(), cell.getColumn(), text(cell));
            }
        }
        return null;
    }

    private String text(CellValueRecordInterface cell) {
        if (cell instanceof LabelSSTRecord shared) {
            return texts.getString(shared.getSSTIndex()).getString();
        }
        if (cell instanceof NumberRecord number) {
            return text(number.getValue(), cell);
        }
        if (cell instanceof FormulaRecord formula) {
            return result(formula);
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isBoolean() ? String.valueOf(flag.getBooleanValue()) : "";
        }
        return cell instanceof LabelRecord label ? label.getValue() : "";
    }

    /** A formula's text follows in a record of its own. */
    private String result(FormulaRecord formula) {
        while (formula.hasCachedResultString()) {
            if (nextRecord() instanceof StringRecord result) {
                return result.getString();
            }
        }
        return switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC -> text(formula.getValue(), formula);
            case BOOLEAN -> String.valueOf(formula.getCachedBooleanValue());
            default -> "";
        };
    }

    private String text(double number, CellValueRecordInterface cell) {
        int format = cell.getXFIndex() < formatsOfStyles.size() ? formatsOfStyles.get(cell.getXFIndex()) : 0;
        boolean isDate = DateUtil.isValidExcelDate(number)
                && DateUtil.isADateFormat(
                        format, formats.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format)));
        return isDate
                ? Workbook.dateText(number, DateUtil.getLocalDateTime(number, countsFrom1904))
                : NumberToTextConverter.toText(number);
    }

    /** The library reports a damaged workbook with all kinds of exception. */
    private static <T extends @Nullable Object> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (EncryptedDocumentException locked) {
            throw Refusal.invalid("file", "file.locked");
        } catch (Exception damaged) {
            throw Sheets.damaged();
        }
    }
}
