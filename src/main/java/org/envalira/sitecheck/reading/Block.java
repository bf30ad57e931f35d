package org.envalira.sitecheck.reading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.stream.Stream;

/** Up to {@link #CAPACITY} readings, one array for each of their values. */
public final class Block {
    static final int SHIFT = 13;
    static final int CAPACITY = 1 << SHIFT;

    static final int SERVING = 1;
    static final int FIELD_STRENGTH = 2;
    static final int COARSE = 4;
    static final int TIMELESS = 8;
    static final int STALE = 16;

    private static final double PER_DEGREE = 1e7;
    private static final double PER_DECIBEL = 1e6;
    private static final int BYTES_EACH = Long.BYTES + 3 * Integer.BYTES + 2 * Float.BYTES + Short.BYTES + 1;

    final long[] times = new long[CAPACITY];
    final int[] latitudes = new int[CAPACITY];
    final int[] longitudes = new int[CAPACITY];
    final int[] levels = new int[CAPACITY];
    final float[] fields = new float[CAPACITY];
    final float[] depths = new float[CAPACITY];
    final short[] cells = new short[CAPACITY];
    final byte[] flags = new byte[CAPACITY];
    int size;

    void add(Sample sample, long time, int cell, int flagged) {
        times[size] = time;
        latitudes[size] = (int) Math.round(sample.latitude * PER_DEGREE);
        longitudes[size] = (int) Math.round(sample.longitude * PER_DEGREE);
        levels[size] = (int) Math.round(sample.level * PER_DECIBEL);
        cells[size] = (short) cell;
        flags[size++] = (byte) flagged;
    }

    void copy(Block from, int index) {
        times[size] = from.times[index];
        latitudes[size] = from.latitudes[index];
        longitudes[size] = from.longitudes[index];
        levels[size] = from.levels[index];
        fields[size] = from.fields[index];
        depths[size] = from.depths[index];
        cells[size] = from.cells[index];
        flags[size++] = from.flags[index];
    }

    static double degrees(int stored) {
        return stored / PER_DEGREE;
    }

    static double decibels(int stored) {
        return stored / PER_DECIBEL;
    }

    /** Its size, then column after column: like values side by side compress best. */
    byte[] toBytes() {
        ByteBuffer bytes =
                ByteBuffer.allocate(Integer.BYTES + size * BYTES_EACH).putInt(size);
        column(bytes, Long.BYTES).asLongBuffer().put(times, 0, size);
        Stream.of(latitudes, longitudes, levels)
                .forEach(values -> column(bytes, Integer.BYTES).asIntBuffer().put(values, 0, size));
        Stream.of(fields, depths)
                .forEach(values -> column(bytes, Float.BYTES).asFloatBuffer().put(values, 0, size));
        column(bytes, Short.BYTES).asShortBuffer().put(cells, 0, size);
        return bytes.put(flags, 0, size).array();
    }

    /** Takes the place of what it held. False at the end of the stream. */
    boolean read(InputStream stream) throws IOException {
        byte[] length = stream.readNBytes(Integer.BYTES);
        if (length.length == 0) {
            return false;
        }
        size = ByteBuffer.wrap(length).getInt();
        ByteBuffer bytes = ByteBuffer.wrap(stream.readNBytes(size * BYTES_EACH));
        column(bytes, Long.BYTES).asLongBuffer().get(times, 0, size);
        Stream.of(latitudes, longitudes, levels)
                .forEach(values -> column(bytes, Integer.BYTES).asIntBuffer().get(values, 0, size));
        Stream.of(fields, depths)
                .forEach(values -> column(bytes, Float.BYTES).asFloatBuffer().get(values, 0, size));
        column(bytes, Short.BYTES).asShortBuffer().get(cells, 0, size);
        bytes.get(flags, 0, size);
        return true;
    }

    private ByteBuffer column(ByteBuffer bytes, int width) {
        ByteBuffer column = bytes.slice(bytes.position(), size * width);
        bytes.position(bytes.position() + size * width);
        return column;
    }
}
