package org.envalira.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;

/** Finds the sheets in an upload by its content, whatever it is called. */
public final class Sheets {
    private static final int MOST_MEMBERS = 500;
    private static final int DEEPEST = 2;
    private static final int SNIFFED = 128;
    private static final int ZIP_NAME_OFFSET = 30;
    private static final Pattern WORKBOOK_PART = Pattern.compile("\\[Content_Types]|_rels/|xl/|docProps/");

    private final Allowance allowance;
    private final Consumer<Sheet> reader;
    private int members;

    private Sheets(int mostMegabytes, Consumer<Sheet> reader) {
        this.allowance = new Allowance(mostMegabytes, "file.unpacks-too-large");
        this.reader = reader;
    }

    /** A sheet can be read only while it is being offered. The limit holds for the file, and for what it unpacks to. */
    public static void read(Upload upload, int mostMegabytes, Consumer<Sheet> reader) {
        upload.requireAtMost(mostMegabytes);
        if (upload.size() == 0) {
            throw Refusal.invalid("file", "file.empty");
        }
        try (InputStream bytes = upload.open()) {
            new Sheets(mostMegabytes, reader).open("", bytes, 0);
        } catch (IOException | UncheckedIOException damaged) {
            throw Refusal.invalid("file", "file.damaged");
        }
    }

    private void open(String name, InputStream stream, int depth) throws IOException {
        byte[] start = stream.readNBytes(SNIFFED);
        String magic = new String(start, StandardCharsets.ISO_8859_1);
        InputStream bytes = new SequenceInputStream(new ByteArrayInputStream(start), stream);
        boolean zip = magic.startsWith("PK\3\4") && magic.length() > ZIP_NAME_OFFSET;
        boolean gzip = magic.startsWith("\37\213");
        if (depth == 0
                && (magic.startsWith("\320\317\21\340") || (zip && magic.startsWith("mimetype", ZIP_NAME_OFFSET)))) {
            throw Refusal.invalid("file", "file.other-spreadsheet");
        }
        if (zip && WORKBOOK_PART.matcher(magic.substring(ZIP_NAME_OFFSET)).lookingAt()) {
            Workbook.read(bytes, allowance, reader);
        } else if ((zip || gzip) && depth >= DEEPEST) {
            throw Refusal.invalid("file", "file.packed-too-deep");
        } else if (zip) {
            unzip(bytes, depth);
        } else if (gzip) {
            unpack(name, new GZIPInputStream(bytes, 1 << 16), depth);
        } else {
            reader.accept(SeparatedText.sheet(name, bytes));
        }
    }

    private void unzip(InputStream bytes, int depth) throws IOException {
        ZipArchiveInputStream zip = new ZipArchiveInputStream(bytes, "CP437", true, true);
        for (ZipArchiveEntry member = next(zip); member != null; member = next(zip)) {
            if (!zip.canReadEntryData(member)) {
                throw Refusal.invalid("file", "file.locked");
            }
            if (++members > MOST_MEMBERS) {
                throw Refusal.tooLarge("file", "file.too-many-members", MOST_MEMBERS);
            }
            String name = member.getName().substring(member.getName().lastIndexOf('/') + 1);
            boolean litter = name.isEmpty() || name.startsWith(".");
            unpack(name, litter ? drained(zip) : zip, depth);
        }
    }

    private InputStream drained(InputStream member) throws IOException {
        allowance.spentOn(member).transferTo(OutputStream.nullOutputStream());
        return InputStream.nullInputStream();
    }

    private static @Nullable ZipArchiveEntry next(ZipArchiveInputStream zip) throws IOException {
        try {
            return zip.getNextEntry();
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw new IOException(damaged);
        }
    }

    /** What the reader leaves unread counts too: skipping it takes as long. */
    private void unpack(String name, InputStream member, int depth) throws IOException {
        PushbackInputStream content = new PushbackInputStream(allowance.spentOn(member));
        int first = content.read();
        if (first >= 0) {
            content.unread(first);
            open(name, content, depth + 1);
            drained(member);
        }
    }
}
