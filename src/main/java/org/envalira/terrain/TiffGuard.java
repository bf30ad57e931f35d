package org.envalira.terrain;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import mil.nga.tiff.FileDirectory;
import org.apache.commons.compress.utils.BitInputStream;
import org.envalira.input.Refusal;

/** The TIFF library believes a file: it follows a circle of images for ever, and unpacks whatever it is given. These checks come first. */
final class TiffGuard {
    private static final int CLASSIC = 42;
    private static final int ENTRY_BYTES = 12;
    private static final int MOST_VALUES = 1_000_000;
    private static final int LARGEST_BLOCK_BYTES = 32 << 20;
    private static final int LZW = 5;
    private static final int LARGEST_LZW_BLOCK_BYTES = 8 << 20;

    private TiffGuard() {}

    static boolean isTiff(byte[] bytes) {
        return bytes.length > 8
                && bytes[0] == bytes[1]
                && (bytes[0] == 'I' || bytes[0] == 'M')
                && (bytes[2] + bytes[3]) / 2 == CLASSIC / 2;
    }

    /** Cuts the link to further images, which are smaller copies of the first. It changes the array. */
    static byte[] firstImageOnly(byte[] bytes) {
        ByteBuffer file =
                ByteBuffer.wrap(bytes).order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (file.getShort(2) != CLASSIC) {
            throw Refusal.invalid("file", "terrain.big-tiff");
        }
        int first = file.getInt(4) + 2;
        int entries = Short.toUnsignedInt(file.getShort(first - 2));
        long values = IntStream.range(0, entries)
                .mapToLong(entry -> Integer.toUnsignedLong(file.getInt(first + entry * ENTRY_BYTES + 4)))
                .sum();
        if (values > MOST_VALUES) {
            throw Refusal.invalid("file", "terrain.damaged");
        }
        file.putInt(first + entries * ENTRY_BYTES, 0);
        return bytes;
    }

    /** Each block is unpacked whole, so none may be large, nor unpack to more than its stated size. */
    static void requireSmallBlocks(FileDirectory image, byte[] bytes) {
        long size = image.getTileWidth().longValue()
                * Math.min(
                        image.getTileHeight().longValue(),
                        image.isTiled()
                                ? Long.MAX_VALUE
                                : image.getImageHeight().longValue())
                * image.getMaxBitsPerSample()
                / 8;
        int compression = requireNonNullElse(image.getCompression(), 1);
        if (size > (compression == LZW ? LARGEST_LZW_BLOCK_BYTES : LARGEST_BLOCK_BYTES)) {
            throw Refusal.tooLarge("file", "terrain.large-blocks");
        }
        List<? extends Number> starts = image.isTiled() ? image.getTileOffsets() : image.getStripOffsets();
        List<Number> lengths = image.isTiled() ? image.getTileByteCounts() : image.getStripByteCounts();
        long unpacked = 0;
        for (int block = 0; block < starts.size(); block++) {
            int start = starts.get(block).intValue();
            int length = lengths.get(block).intValue();
            Objects.checkFromIndexSize(start, length, bytes.length);
            unpacked += size;
            if (unpacked > 16L * LARGEST_BLOCK_BYTES) {
                throw Refusal.tooLarge("file", "terrain.too-fine", Tile.MOST_CELLS);
            }
            if (unpackedLength(compression, new ByteArrayInputStream(bytes, start, length), size + 1) > size) {
                throw Refusal.invalid("file", "terrain.damaged");
            }
        }
    }

    /** It counts no further than a limit. */
    private static long unpackedLength(int compression, ByteArrayInputStream block, long limit) {
        try {
            return switch (compression) {
                case 1 -> 0;
                case LZW -> lzwLength(block, limit);
                case 32_773 -> packBitsLength(block);
                default -> {
                    try (InputStream inflated = new InflaterInputStream(block)) {
                        yield inflated.skip(limit);
                    }
                }
            };
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private static long packBitsLength(ByteArrayInputStream block) {
        long length = 0;
        for (int header = block.read(); header >= 0; header = block.read()) {
            length += header < 128 ? block.skip(header + 1L) : header > 128 ? block.skip(1) * (257 - header) : 0;
        }
        return length;
    }

    /** Follows only the lengths of the table's strings: each new one is the previous string and one more byte. */
    private static long lzwLength(InputStream block, long limit) throws IOException {
        int clear = 256;
        int[] lengths = new int[4096];
        Arrays.fill(lengths, 1);
        int next = clear + 2;
        int previous = 0;
        long length = 0;
        try (BitInputStream bits = new BitInputStream(block, ByteOrder.BIG_ENDIAN)) {
            while (length < limit) {
                int code = (int) bits.readBits(Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1)));
                if (code < 0 || code == clear + 1) {
                    break;
                }
                if (code == clear) {
                    next = clear + 2;
                    previous = 0;
                    continue;
                }
                if (previous > 0 && next < lengths.length) {
                    lengths[next++] = previous + 1;
                }
                previous = lengths[code];
                length += previous;
            }
        }
        return length;
    }
}
