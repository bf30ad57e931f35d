package org.envalira.table.container;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.table.Sheet;
import org.jspecify.annotations.Nullable;

/** Finds the sheets in an upload by its content, whatever it is called. */
public final class Sheets {
    private static final int MOST_MEMBERS = 500;
    private static final int DEEPEST = 2;
    private static final int SNIFFED = 128;
    private static final int ZIP_NAME_OFFSET = 30;
    private static final Pattern WORKBOOK_PART = Pattern.compile("\\[Content_Types]|_rels/|xl/|docProps/");

    static final int SAMPLE = 1 << 17;
    private static final Pattern KML = Pattern.compile("<(\\w{1,20}:)?(kml|Placemark)[\\s>/]");
    private static final Pattern GEOJSON = Pattern.compile("\"(features|Feature|FeatureCollection)\"");
    private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(png|gif|jpe?g|bmp)");

    private final Allowance allowance;
    private final Allowance memoryOfLayers = new Allowance(MapLayer.MOST_MEGABYTES, "file.layer-too-large");
    private final Predicate<Sheet> reader;
    private final List<MapLayer> layers = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();
    private boolean anyUsed;
    private int members;

    private Sheets(int mostMegabytes, Predicate<Sheet> reader) {
        this.allowance = new Allowance(mostMegabytes, "file.unpacks-too-large");
        this.reader = reader;
    }

    /**
     * A sheet can be read only while it is being offered. The limit holds for the file, and for what it unpacks to.
     *
     * @param reader says whether it used the sheet
     * @return the names of the sheets, and of the files in an archive, that hold something and were not used
     */
    public static List<String> read(Upload upload, int mostMegabytes, Predicate<Sheet> reader) {
        upload.requireAtMost(mostMegabytes);
        if (upload.size() == 0) {
            throw Refusal.invalid("file", "file.empty");
        }
        try (InputStream bytes = upload.open()) {
            Sheets sheets = new Sheets(mostMegabytes, reader);
            sheets.open("", bytes, 0);
            sheets.offerLayers();
            return sheets.unread.stream().filter(name -> !name.isEmpty()).toList();
        } catch (IOException | UncheckedIOException unreadable) {
            throw damaged();
        }
    }

    static Refusal damaged() {
        return Refusal.invalid("file", "file.damaged");
    }

    private void offer(Sheet sheet) {
        if (reader.test(sheet)) {
            anyUsed = true;
        } else if (sheet.hasRows()
                || (sheet.candidates().isEmpty()
                        && !PICTURE.matcher(sheet.name()).matches())) {
            unread.add(sheet.name());
        }
        if (unread.size() > MOST_MEMBERS) {
            throw Refusal.tooLarge("file", "file.too-many-members", MOST_MEMBERS);
        }
    }

    /** Tools put maps of a log beside it, one for each way of colouring its points. Reading those would count each row again. */
    private void offerLayers() {
        boolean besideTables = anyUsed;
        Set<Long> offered = new HashSet<>();
        for (MapLayer layer : layers) {
            if (besideTables || !offered.add(layer.checksum())) {
                unread.add(layer.name());
            } else {
                offer(layer.sheet(allowance));
                unread.addAll(layer.otherShapes());
            }
        }
    }

    private void open(String name, InputStream stream, int depth) throws IOException {
        byte[] start = stream.readNBytes(SNIFFED);
        String magic = new String(start, StandardCharsets.ISO_8859_1);
        InputStream bytes = new SequenceInputStream(new ByteArrayInputStream(start), stream);
        boolean zip = magic.startsWith("PK\3\4") && magic.length() > ZIP_NAME_OFFSET;
        boolean gzip = magic.startsWith("\37\213");
        if (magic.startsWith("\320\317\21\340")) {
            if (!OldWorkbook.read(bytes, allowance, this::offer)) {
                unread.add(name);
            }
        } else if (magic.startsWith("SQLite format 3\0")) {
            if (!AzenqosDatabase.read(bytes, allowance, this::offer)) {
                unread.add(name);
            }
        } else if (zip && magic.startsWith("mimetype", ZIP_NAME_OFFSET)) {
            openDocument(bytes);
        } else if (zip
                && WORKBOOK_PART.matcher(magic.substring(ZIP_NAME_OFFSET)).lookingAt()) {
            Workbook.read(bytes, allowance, this::offer);
        } else if ((zip || gzip) && depth >= DEEPEST) {
            throw Refusal.invalid("file", "file.packed-too-deep");
        } else if (zip) {
            unzip(bytes, (member, content) -> unpack(member.substring(member.lastIndexOf('/') + 1), content, depth));
        } else if (gzip) {
            unpack(name, new GZIPInputStream(bytes, 1 << 16), depth);
        } else {
            openText(name, bytes);
        }
    }

    private void openText(String name, InputStream bytes) throws IOException {
        BufferedReader text = new BufferedReader(Decoding.of(bytes), SAMPLE);
        String sample = sampleOf(text);
        String start = sample.stripLeading();
        boolean kml = start.startsWith("<") && KML.matcher(start).find();
        if (kml
                || (start.matches("(?s)(\\[\\s*)?\\{.*")
                        && GEOJSON.matcher(start).find())) {
            MapLayer layer = new MapLayer(name, memoryOfLayers);
            if (kml) {
                // XML allows nothing before its declaration.
                long blanks = sample.length() - (long) start.length();
                if (text.skip(blanks) != blanks) {
                    throw damaged();
                }
                Kml.read(text, layer);
            } else {
                GeoJson.read(text, layer);
            }
            layers.add(layer.finish());
        } else if (start.startsWith("<") && start.contains("<office:document")) {
            OpenDocument.read(text, allowance, this::offer);
        } else {
            offer(SeparatedText.sheet(name, text, sample));
        }
    }

    private static String sampleOf(BufferedReader text) throws IOException {
        text.mark(SAMPLE + 1);
        CharBuffer start = CharBuffer.allocate(SAMPLE);
        int read = 0;
        while (read >= 0 && start.hasRemaining()) {
            read = text.read(start);
        }
        text.reset();
        return start.flip().toString();
    }

    /** With a password, its content is missing or is no XML. */
    private void openDocument(InputStream bytes) throws IOException {
        unzip(bytes, (member, content) -> {
            if (member.equals("content.xml") || member.equals("encrypted-package")) {
                BufferedReader text = new BufferedReader(Decoding.of(allowance.spentOn(content)));
                if (!sampleOf(text).contains("<office:document")) {
                    throw Refusal.invalid("file", "file.locked");
                }
                OpenDocument.read(text, allowance, this::offer);
            }
        });
    }

    @FunctionalInterface
    private interface MemberReader {
        void read(String path, InputStream content) throws IOException;
    }

    /** What a reader leaves unread counts too: skipping it takes as long. */
    private void unzip(InputStream bytes, MemberReader memberReader) throws IOException {
        ZipArchiveInputStream zip = new ZipArchiveInputStream(bytes, "CP437", true, true);
        for (ZipArchiveEntry member = next(zip); member != null; member = next(zip)) {
            if (!zip.canReadEntryData(member)) {
                throw Refusal.invalid("file", "file.locked");
            }
            if (++members > MOST_MEMBERS) {
                throw Refusal.tooLarge("file", "file.too-many-members", MOST_MEMBERS);
            }
            if (!member.getName().matches("(?s)(.*/)?\\.[^/]*")) {
                memberReader.read(member.getName(), zip);
            }
            drain(zip);
        }
    }

    private void drain(InputStream member) throws IOException {
        allowance.spentOn(member).transferTo(OutputStream.nullOutputStream());
    }

    private static @Nullable ZipArchiveEntry next(ZipArchiveInputStream zip) throws IOException {
        try {
            return zip.getNextEntry();
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw new IOException(damaged);
        }
    }

    private void unpack(String name, InputStream member, int depth) throws IOException {
        PushbackInputStream content = new PushbackInputStream(allowance.spentOn(member));
        int first = content.read();
        if (first >= 0) {
            content.unread(first);
            open(name, content, depth + 1);
            drain(member);
        }
    }
}
