package org.envalira.terrain;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.ImageWindow;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TiffReader;
import org.envalira.input.Refusal;
import org.envalira.parsing.Numbers;

/** A GeoTIFF of heights in metres, on a grid of WGS84 degrees. */
final class GeoTiffFile {
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC_SYSTEM = 2048;
    private static final int PROJECTED_SYSTEM = 3072;
    private static final int VERTICAL_UNIT = 4099;
    private static final int DEGREES = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final int METRE = 9001;

    /** WGS84, and ETRS89 and RGF93, which are within a metre of it. */
    private static final Set<Integer> DATUMS = Set.of(4326, 4979, 4258, 4171, 9777, 9782);

    /** None, LZW, Deflate under both its numbers, and PackBits. */
    private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 8, 32_946, 32_773);

    private GeoTiffFile() {}

    static Tile read(byte[] bytes, Area kept) {
        try {
            FileDirectory image =
                    TiffReader.readTiff(TiffGuard.firstImageOnly(bytes)).getFileDirectory();
            if (image.getSamplesPerPixel() != 1 || image.getMaxBitsPerSample() < 16) {
                throw Refusal.invalid("file", "terrain.a-picture");
            }
            if (!COMPRESSIONS.contains(requireNonNullElse(image.getCompression(), 1))) {
                throw Refusal.invalid("file", "terrain.compression");
            }
            if (isMisreadByLibrary(image, bytes[0] == 'M')) {
                throw Refusal.invalid("file", "terrain.layout");
            }
            Grid.Cut cut = gridOf(image).cutTo(kept);
            TiffGuard.requireSmallBlocks(image, bytes);
            return heights(image, cut);
        } catch (Refusal explained) {
            throw explained;
        } catch (RuntimeException damaged) {
            throw Refusal.invalid("file", "terrain.damaged");
        }
    }

    /** It fails on these, and undoes a big-endian file's differences wrongly without failing. */
    private static boolean isMisreadByLibrary(FileDirectory image, boolean bigEndian) {
        int bits = image.getMaxBitsPerSample();
        boolean differences = Objects.equals(image.getPredictor(), 2);
        boolean sparse = (image.isTiled() ? image.getTileByteCounts() : image.getStripByteCounts())
                .stream().anyMatch(length -> length.longValue() == 0);
        return sparse
                || (differences && (bigEndian || bits > 32))
                || (bits == 16 && Objects.equals(image.getMaxSampleFormat(), 3));
    }

    /** GDAL notes a band's scale, offset and unit in a tag of its own. */
    private static Optional<String> noted(FileDirectory image, String role) {
        return Pattern.compile("role=\"" + role + "\">([^<]+)<")
                .matcher(requireNonNullElse(image.getStringEntryValue(FieldTagType.GDAL_METADATA), ""))
                .results()
                .findFirst()
                .map(found -> found.group(1));
    }

    private static Grid gridOf(FileDirectory image) {
        Map<Integer, Integer> keys = geoKeys(image);
        if (keys.isEmpty()) {
            throw Refusal.invalid("file", "terrain.not-placed");
        }
        int system = keys.getOrDefault(PROJECTED_SYSTEM, keys.getOrDefault(GEOGRAPHIC_SYSTEM, 0));
        if (keys.getOrDefault(MODEL_TYPE, DEGREES) != DEGREES || !DATUMS.contains(system)) {
            throw Refusal.invalid("file", "terrain.projected", String.valueOf(system));
        }
        if (keys.getOrDefault(VERTICAL_UNIT, METRE) != METRE
                || !noted(image, "unittype").orElse("m").matches("(?i)m|m[eè]t(er|re)s?")) {
            throw Refusal.invalid("file", "terrain.not-metres");
        }
        List<Double> step = image.getModelPixelScale();
        List<Double> tie = image.getModelTiepoint();
        if (step == null || tie == null || !(step.get(0) > 0 && step.get(1) > 0)) {
            throw Refusal.invalid("file", "terrain.not-placed");
        }
        // The tie point is a cell's corner, unless the file says that it is its centre.
        double toCentre = keys.getOrDefault(RASTER_TYPE, 1) == PIXEL_IS_POINT ? 0 : 0.5;
        return new Grid(
                tie.get(4) - (toCentre - tie.get(1)) * step.get(1),
                tie.get(3) + (toCentre - tie.get(0)) * step.get(0),
                step.get(1),
                step.get(0),
                image.getImageHeight().intValue(),
                image.getImageWidth().intValue());
    }

    /** After a header, each key is four numbers: its id, where its value is (0 for here), a count, and the value. */
    private static Map<Integer, Integer> geoKeys(FileDirectory image) {
        List<Integer> numbers =
                requireNonNullElse(image.getIntegerListEntryValue(FieldTagType.GeoKeyDirectory), List.of());
        Map<Integer, Integer> keys = new HashMap<>();
        for (int at = 4; at + 3 < numbers.size(); at += 4) {
            if (numbers.get(at + 1) == 0) {
                keys.put(numbers.get(at), numbers.get(at + 3));
            }
        }
        return keys;
    }

    /** A band of rows at a time, so that the library never holds the whole. */
    private static Tile heights(FileDirectory image, Grid.Cut cut) {
        double noData = noDataOf(image);
        double scale = noted(image, "scale").map(Double::valueOf).orElse(1.0);
        double offset = noted(image, "offset").map(Double::valueOf).orElse(0.0);
        Tile tile = new Tile(cut.grid());
        int columns = cut.grid().columns();
        int end = cut.firstRow() + cut.grid().rows();
        int band = Math.min(end, image.getTileHeight().intValue());
        for (int top = cut.firstRow(); top < end; top = (top / band + 1) * band) {
            Rasters rows = image.readRasters(new ImageWindow(
                    cut.firstColumn(), top, cut.firstColumn() + columns, Math.min(end, (top / band + 1) * band)));
            for (int cell = 0; cell < rows.getNumPixels(); cell++) {
                double height =
                        rows.getFirstPixelSample(cell % columns, cell / columns).doubleValue();
                tile.set(
                        (top - cut.firstRow()) * columns + cell,
                        height == noData ? Double.NaN : scale * height + offset);
            }
        }
        return tile;
    }

    private static double noDataOf(FileDirectory image) {
        return Numbers.parse(requireNonNullElse(image.getStringEntryValue(FieldTagType.GDAL_NODATA), ""));
    }
}
