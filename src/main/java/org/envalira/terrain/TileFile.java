package org.envalira.terrain;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;

/** Reads a tile by what it is, whatever it is called: SRTM or GeoTIFF, plain or packed. Every failure is a refusal with its cause. */
final class TileFile {
    static final int MOST_MEGABYTES = 64;

    private static final Pattern PACKED_TILE = Pattern.compile("(?i)(?!__MACOSX)(.*/)?[^./][^/]*\\.(hgt|tiff?)");
    /** Copernicus packs masks, an error map and previews beside the heights, on the same grid. */
    private static final Pattern NO_HEIGHTS =
            Pattern.compile("(?i).*_(EDM|FLM|HEM|WBM|ACM|QL)( ?\\(\\d+\\))?\\.tiff?(\\.gz)?");

    private static final int MOST_MEGABYTES_BESIDE = 4 * MOST_MEGABYTES;
    private static final int MOST_ENTRIES = 100;

    private TileFile() {}

    /** Only the part inside an area is kept. */
    static Tile read(Upload file, Area kept) {
        if (NO_HEIGHTS.matcher(file.name()).matches()) {
            throw Refusal.invalid("file", "terrain.a-mask");
        }
        file.requireAtMost(MOST_MEGABYTES);
        try (BufferedInputStream content = new BufferedInputStream(file.open())) {
            content.mark(2);
            String start = new String(content.readNBytes(2), StandardCharsets.ISO_8859_1);
            content.reset();
            Tile tile = switch (start) {
                case "PK" -> unzipped(new ZipInputStream(content, StandardCharsets.ISO_8859_1), kept);
                case "\u001f\u008b" -> plain(file.name(), new GZIPInputStream(content), kept);
                default -> plain(file.name(), content, kept);
            };
            if (IntStream.range(0, tile.size()).allMatch(tile::isVoid)) {
                throw Refusal.invalid("file", "terrain.no-heights");
            }
            VoidFilling.fill(tile);
            return tile;
        } catch (IOException damaged) {
            throw Refusal.invalid("file", "terrain.damaged");
        }
    }

    private static Tile unzipped(ZipInputStream zip, Area kept) throws IOException {
        List<Tile> tiles = new ArrayList<>();
        int entries = 0;
        long skipped = 0;
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            boolean isTile = PACKED_TILE.matcher(entry.getName()).matches()
                    && !NO_HEIGHTS.matcher(entry.getName()).matches();
            if (++entries > MOST_ENTRIES || (isTile && !tiles.isEmpty())) {
                throw Refusal.invalid("file", "terrain.not-one-in-zip");
            }
            if (isTile) {
                tiles.add(plain(entry.getName(), zip, kept));
            } else {
                skipped += zip.skip(MOST_MEGABYTES_BESIDE * Upload.MEGABYTE + 1);
            }
            if (skipped > MOST_MEGABYTES_BESIDE * Upload.MEGABYTE) {
                throw Refusal.tooLarge("file", "file.too-large", MOST_MEGABYTES_BESIDE);
            }
        }
        return tiles.stream().findFirst().orElseThrow(() -> Refusal.invalid("file", "terrain.not-one-in-zip"));
    }

    private static Tile plain(String name, InputStream content, Area kept) throws IOException {
        byte[] bytes = content.readNBytes((int) (MOST_MEGABYTES * Upload.MEGABYTE) + 1);
        if (bytes.length > MOST_MEGABYTES * Upload.MEGABYTE) {
            throw Refusal.tooLarge("file", "file.too-large", MOST_MEGABYTES);
        }
        if (TiffGuard.isTiff(bytes)) {
            return GeoTiffFile.read(bytes, kept);
        }
        if (!name.toLowerCase(Locale.ROOT).contains(".hgt")) {
            throw Refusal.invalid("file", "terrain.unknown-format");
        }
        return SrtmFile.read(name.substring(name.lastIndexOf('/') + 1), bytes, kept);
    }
}
