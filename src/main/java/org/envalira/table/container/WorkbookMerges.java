package org.envalira.table.container;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.util.CellReference;

/** Finds the merged cells of an XLSX file. They stand after a sheet's rows, and the library that reads those passes them over. */
final class WorkbookMerges {
    private static final int CHUNK = 1 << 16;
    private static final int OVERLAP = 80;
    private static final Pattern MERGED =
            Pattern.compile("mergeCell\\s{1,9}ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})[\"']");

    private final Map<String, Set<MergedCells.Span>> byPart = new HashMap<>();
    private final Map<String, String> partsBySheet = new HashMap<>();

    /** Reads the part to its end. Looking for the words is many times faster than parsing it. */
    void scan(String part, InputStream content) throws IOException {
        Set<MergedCells.Span> spans = byPart.computeIfAbsent(fileName(part), first -> new HashSet<>());
        String before = "";
        for (byte[] chunk = content.readNBytes(CHUNK); chunk.length > 0; chunk = content.readNBytes(CHUNK)) {
            String text = before + new String(chunk, StandardCharsets.ISO_8859_1);
            if (text.contains("mergeCell")) {
                MERGED.matcher(text)
                        .results()
                        .map(range -> new MergedCells.Span(
                                Integer.parseInt(range.group(2)),
                                Integer.parseInt(range.group(3)),
                                CellReference.convertColStringToIndex(range.group(1))))
                        .filter(span -> span.lastLine() > span.firstLine())
                        .forEach(spans::add);
                MergedCells.requireFew(spans);
            }
            before = text.substring(Math.max(0, text.length() - OVERLAP));
        }
        MergedCells.requireFew(byPart.values().stream().flatMap(Set::stream).toList());
    }

    /** Learns which part each sheet is, once all have been scanned. */
    void link(ZipFile zip) throws IOException {
        if (byPart.values().stream().anyMatch(spans -> !spans.isEmpty())) {
            Map<String, String> targets = attributes(zip, "xl/_rels/workbook.xml.rels", "Relationship", "Id", "Target");
            attributes(zip, "xl/workbook.xml", "sheet", "name", "id")
                    .forEach((sheet, id) -> partsBySheet.put(sheet, fileName(targets.getOrDefault(id, ""))));
        }
    }

    Set<MergedCells.Span> of(String sheet) {
        return byPart.getOrDefault(partsBySheet.getOrDefault(sheet, ""), Set.of());
    }

    private static Map<String, String> attributes(ZipFile zip, String part, String element, String key, String value)
            throws IOException {
        Map<String, String> found = new HashMap<>();
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry != null) {
            try (InputStream content = zip.getInputStream(entry)) {
                for (XmlReader xml = new XmlReader(Decoding.of(content)); xml.nextInside(0); ) {
                    if (xml.name().equals(element)) {
                        found.put(xml.attribute(key), xml.attribute(value));
                    }
                }
            }
        }
        return found;
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
