package org.envalira.document;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.parsing.Texts;
import org.envalira.table.container.Allowance;
import org.envalira.table.container.Decoding;
import org.envalira.table.container.OfficeFiles;
import org.envalira.table.container.Sheets;
import org.envalira.table.container.XmlReader;
import org.slf4j.LoggerFactory;

/** The text in a PDF, Word, PowerPoint, OpenDocument, spreadsheet, mail or text file, as far as bounded work finds it. */
public final class FileText {
    static final int MOST_CHARACTERS = 1_000_000;
    static final int MOST_UNPACKED_MEGABYTES = 100;

    private static final int LARGEST_OLD_WORD_MEGABYTES = 15;
    private static final int DEEPEST_MAIL = 3;
    private static final int MOST_INNER_FILES = 60;
    private static final int PDF_HEADER_WITHIN = 1024;
    private static final Pattern TEXT_PART = Pattern.compile(
            "content\\.xml|word/(document|footnotes|endnotes|comments|(header|footer)\\d*)\\.xml|ppt/slides/slide\\d+\\.xml");

    /** Any other element may begin inside a word, as where its font changes. */
    private static final Set<String> BETWEEN_WORDS =
            Set.of("p", "h", "s", "tab", "br", "cr", "line-break", "instrText", "note-citation", "creator", "date");

    private final StringBuilder text = new StringBuilder();

    private int innerFiles;

    private FileText() {}

    /** Empty for a file of another kind. Of a damaged or oversized one, it is what was read until then. */
    public static String of(Upload file) {
        FileText found = new FileText();
        found.add(file, 0);
        return Texts.start(found.text.toString(), MOST_CHARACTERS);
    }

    private void add(Upload file, int depth) {
        try {
            if (!SavedMail.isNamedLikeOne(file) || !readMail(file, depth)) {
                read(file);
            }
        } catch (IOException | RuntimeException | StackOverflowError unreadable) {
            // The libraries fail in every way on a damaged file, and their messages may quote it.
            LoggerFactory.getLogger(FileText.class).debug("A file's text was not read to its end");
        }
    }

    /** False if it is no mail after all. */
    private boolean readMail(Upload file, int depth) {
        SavedMail mail;
        try {
            mail = SavedMail.read(file);
        } catch (Refusal unreadable) {
            return false;
        }
        text.append(String.join(" ", mail.from(), mail.to(), mail.subject(), mail.text()));
        for (Upload inner : mail.files()) {
            if (depth < DEEPEST_MAIL && !isFull() && ++innerFiles <= MOST_INNER_FILES) {
                text.append(' ').append(inner.name()).append(' ');
                add(inner, depth + 1);
            }
        }
        return true;
    }

    private void read(Upload file) throws IOException {
        try (InputStream bytes = new BufferedInputStream(file.open())) {
            FileMagic kind = FileMagic.valueOf(bytes);
            bytes.mark(PDF_HEADER_WITHIN);
            int pdf = new String(bytes.readNBytes(PDF_HEADER_WITHIN), StandardCharsets.ISO_8859_1).indexOf("%PDF-");
            bytes.reset();
            // Readers look for the header a little way in, since gateways and scripts put bytes before it.
            switch (pdf >= 0 && kind != FileMagic.OOXML && kind != FileMagic.OLE2 ? FileMagic.PDF : kind) {
                case PDF -> {
                    bytes.skipNBytes(pdf);
                    PdfText.read(bytes.readAllBytes(), text);
                }
                case RTF ->
                    text.append(RtfText.of(new String(
                            bytes.readNBytes(LARGEST_OLD_WORD_MEGABYTES << 20), StandardCharsets.ISO_8859_1)));
                case OOXML -> readPackage(bytes, file);
                case OLE2 -> readOldOffice(bytes, file);
                default -> readPlain(bytes);
            }
        }
    }

    /** Any ZIP file starts like an Office one. */
    private void readPackage(InputStream bytes, Upload file) throws IOException {
        Allowance allowance = new Allowance(MOST_UNPACKED_MEGABYTES, "file.unpacks-too-large");
        ZipArchiveInputStream zip = new ZipArchiveInputStream(bytes, "CP437", true, true);
        for (ZipArchiveEntry part = zip.getNextEntry(); part != null && !isFull(); part = zip.getNextEntry()) {
            if (part.getName().startsWith("xl/")) {
                readSheets(file);
                return;
            }
            InputStream content = allowance.spentOn(zip);
            if (TEXT_PART.matcher(part.getName()).matches()) {
                text.append(new XmlReader(Decoding.of(content))
                                .text(
                                        element -> BETWEEN_WORDS.contains(element.name()) ? " " : "",
                                        MOST_CHARACTERS - text.length()))
                        .append(' ');
            }
            content.transferTo(OutputStream.nullOutputStream());
        }
    }

    private void readOldOffice(InputStream bytes, Upload file) throws IOException {
        try (POIFSFileSystem office = OfficeFiles.open(bytes.readAllBytes())) {
            if (office.getRoot().hasEntryCaseInsensitive("WordDocument")
                    && file.size() <= LARGEST_OLD_WORD_MEGABYTES * Upload.MEGABYTE) {
                text.append(new HWPFDocument(office).getText());
                return;
            }
        }
        readSheets(file);
    }

    private void readSheets(Upload file) {
        Sheets.read(file, MOST_UNPACKED_MEGABYTES, sheet -> {
            sheet.candidates().stream()
                    .limit(1)
                    .forEach(table -> table.forEach(row -> {
                        row.cells().stream()
                                .takeWhile(cell -> !isFull())
                                .forEach(cell -> text.append(cell).append(' '));
                        if (isFull()) {
                            throw new CancellationException();
                        }
                    }));
            return true;
        });
    }

    private void readPlain(InputStream bytes) throws IOException {
        CharBuffer start = CharBuffer.allocate(MOST_CHARACTERS);
        Reader decoded = Decoding.of(bytes);
        int read = 0;
        while (read >= 0 && start.hasRemaining()) {
            read = decoded.read(start);
        }
        if (start.flip().chars().limit(2000).noneMatch(c -> c == 0)) {
            text.append(start);
        }
    }

    private boolean isFull() {
        return text.length() >= MOST_CHARACTERS;
    }
}
