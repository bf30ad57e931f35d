package org.envalira.sitecheck.reading;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.envalira.border.Position;
import org.envalira.input.Chunks;
import org.envalira.input.Upload;

/** A site check's readings in the order of its file, each known by its number. */
public final class Readings {
    private static final int FORMAT = 1;
    /** Compressing more would take as long as assessing them, to save a fifth of what their file takes. */
    private static final int MOST_COMPRESSED = 100_000;

    private static final int MASK = Block.CAPACITY - 1;

    private final List<Block> blocks = new ArrayList<>();
    private int size;

    void add(Sample sample, long time, int cell, int flags) {
        nextBlock().add(sample, time, cell, flags);
    }

    /** Counts one more reading, and gives the block that is to hold it. */
    private Block nextBlock() {
        if ((size & MASK) == 0) {
            blocks.add(new Block());
        }
        return block(size++);
    }

    private Block block(int reading) {
        return blocks.get(reading >> Block.SHIFT);
    }

    public int size() {
        return size;
    }

    /** For ordering: a reading without a time of its own has that of the one before. */
    public long epochMillis(int reading) {
        return block(reading).times[reading & MASK];
    }

    public LocalDate day(int reading, ZoneId zone) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(epochMillis(reading)), zone);
    }

    public double latitude(int reading) {
        return Block.degrees(block(reading).latitudes[reading & MASK]);
    }

    public double longitude(int reading) {
        return Block.degrees(block(reading).longitudes[reading & MASK]);
    }

    public Position position(int reading) {
        return new Position(latitude(reading), longitude(reading));
    }

    /** As the file gave it: see {@link #isFieldStrength}. */
    public double level(int reading) {
        return Block.decibels(block(reading).levels[reading & MASK]);
    }

    public int cell(int reading) {
        return block(reading).cells[reading & MASK];
    }

    public boolean isServing(int reading) {
        return has(reading, Block.SERVING);
    }

    public boolean isFieldStrength(int reading) {
        return has(reading, Block.FIELD_STRENGTH);
    }

    public boolean isCoarse(int reading) {
        return has(reading, Block.COARSE);
    }

    /** Whether its fix was lost, or too old. */
    public boolean isStale(int reading) {
        return has(reading, Block.STALE);
    }

    void markStale(int reading) {
        block(reading).flags[reading & MASK] |= (byte) Block.STALE;
    }

    void move(int reading, long time, int cell) {
        block(reading).times[reading & MASK] = time;
        block(reading).cells[reading & MASK] = (short) cell;
    }

    public boolean isTimeless(int reading) {
        return has(reading, Block.TIMELESS);
    }

    private boolean has(int reading, int flag) {
        return (block(reading).flags[reading & MASK] & flag) != 0;
    }

    /** NaN where the frequency is unknown. */
    public double fieldDbuvm(int reading) {
        return block(reading).fields[reading & MASK];
    }

    /** Inside the transmitter's neighbour; NaN in a third country, or where the transmitter is unknown. */
    public double depthM(int reading) {
        return block(reading).depths[reading & MASK];
    }

    /** Keeps what the assessment made of a reading, so that an export shows that and not a later recalculation. */
    public void judge(int reading, double fieldDbuvm, double depthM) {
        block(reading).fields[reading & MASK] = (float) fieldDbuvm;
        block(reading).depths[reading & MASK] = (float) depthM;
    }

    public void renumberCells(int[] newNumbers) {
        for (Block block : blocks) {
            for (int i = 0; i < block.size; i++) {
                block.cells[i] = (short) newNumbers[block.cells[i]];
            }
        }
    }

    /** Each cell's readings. */
    public int[][] byCell(int cells) {
        int[] counts = new int[cells];
        for (int reading = 0; reading < size; reading++) {
            counts[cell(reading)]++;
        }
        int[][] members = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int reading = size - 1; reading >= 0; reading--) {
            members[cell(reading)][--counts[cell(reading)]] = reading;
        }
        return members;
    }

    /** The stored form: a format version and the blocks, deflated. */
    public InputStream toBytes() {
        InputStream body = Chunks.joined(
                number -> number < blocks.size() ? blocks.get(number).toBytes() : new byte[0]);
        return framed(body, size > MOST_COMPRESSED ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
    }

    private static InputStream framed(InputStream body, int compression) {
        return new SequenceInputStream(
                new ByteArrayInputStream(new byte[] {FORMAT}),
                new DeflaterInputStream(body, new Deflater(compression), 1 << 16));
    }

    /** The stored form again, in which each cell has its new number, or is left out if that is negative. It holds a block at a time. */
    public static InputStream renumbered(Upload.Content stored, int[] numbers) throws IOException {
        InputStream bytes = stored.open();
        if (bytes.read() != FORMAT) {
            throw new IOException("Readings of an unknown format");
        }
        InputStream body = new InflaterInputStream(bytes);
        Block read = new Block();
        Block kept = new Block();
        return framed(
                Chunks.joined(number -> {
                    try {
                        if (!read.read(body)) {
                            body.close();
                            return new byte[0];
                        }
                    } catch (IOException unreadable) {
                        throw new UncheckedIOException(unreadable);
                    }
                    kept.size = 0;
                    for (int i = 0; i < read.size; i++) {
                        read.cells[i] = (short) numbers[read.cells[i]];
                        if (read.cells[i] >= 0) {
                            kept.copy(read, i);
                        }
                    }
                    return kept.toBytes();
                }),
                Deflater.NO_COMPRESSION);
    }

    /** The stored readings that pass a test, numbered anew. */
    public static Readings read(Upload.Content stored, BiPredicate<Readings, Integer> wanted) throws IOException {
        Readings kept = new Readings();
        stream(
                stored,
                some -> IntStream.range(0, some.size)
                        .filter(reading -> wanted.test(some, reading))
                        .forEach(reading -> kept.nextBlock().copy(some.block(reading), reading & MASK)));
        return kept;
    }

    /** Hands the stored readings over a block at a time, so that any number of them can be exported. */
    public static void stream(Upload.Content stored, Consumer<Readings> reader) throws IOException {
        try (InputStream bytes = stored.open();
                InputStream body = new InflaterInputStream(bytes)) {
            if (bytes.read() != FORMAT) {
                throw new IOException("Readings of an unknown format");
            }
            Readings some = new Readings();
            some.blocks.add(new Block());
            while (some.blocks.get(0).read(body)) {
                some.size = some.blocks.get(0).size;
                reader.accept(some);
            }
        }
    }
}
