package org.envalira.terrain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffWriter;

/** Made-up tiles. */
public final class Tiles {
    private Tiles() {}

    /** Its heights come from each value's row and column. */
    public static byte[] srtm(IntBinaryOperator heights) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * 1201 * 1201);
        IntStream.range(0, 1201 * 1201)
                .forEach(cell -> bytes.putShort((short) heights.applyAsInt(cell / 1201, cell % 1201)));
        return bytes.array();
    }

    /** Eleven rows of eleven, a hundredth of a degree apart from 42.6° N 1.7° E, rising by 10 m a row and 1 m a column. */
    static byte[] geoTiff(int compression, Integer... keysAndValues) throws IOException {
        Rasters heights = new Rasters(11, 11, 1, FieldType.FLOAT);
        IntStream.range(0, 121)
                .forEach(cell ->
                        heights.setFirstPixelSample(cell % 11, cell / 11, 2000.5f + 10 * (cell / 11) + cell % 11));
        List<Integer> keys = new ArrayList<>(List.of(1, 1, 0, keysAndValues.length / 2));
        for (int key = 0; key < keysAndValues.length; key += 2) {
            keys.addAll(List.of(keysAndValues[key], 0, 1, keysAndValues[key + 1]));
        }
        FileDirectory image = new FileDirectory(heights);
        image.setImageWidth(11);
        image.setImageHeight(11);
        image.setBitsPerSample(32);
        image.setSamplesPerPixel(1);
        image.setSampleFormat(3);
        image.setCompression(compression);
        image.setPlanarConfiguration(1);
        image.setPhotometricInterpretation(1);
        image.setRowsPerStrip(4);
        image.setModelPixelScale(List.of(0.01, 0.01, 0.0));
        image.setModelTiepoint(List.of(0.0, 0.0, 0.0, 1.7, 42.6, 0.0));
        image.setUnsignedIntegerListEntryValue(FieldTagType.GeoKeyDirectory, keys);
        return TiffWriter.writeTiffToBytes(new TIFFImage(image));
    }
}
