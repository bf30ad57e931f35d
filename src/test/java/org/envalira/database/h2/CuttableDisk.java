package org.envalira.database.h2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** A file system for H2 that tells what a power cut could leave of a file: all that was forced, and any blocks written since. */
public final class CuttableDisk extends FilePathWrapper {
    static final int BLOCK = 4096;

    /** The file as it was last forced, and as it is just before the next force. */
    record Window(byte[] forced, byte[] written) {

        List<Integer> changedBlocks() {
            return IntStream.range(0, written.length / BLOCK)
                    .filter(block -> (block + 1) * BLOCK > forced.length
                            || !Arrays.equals(
                                    forced,
                                    block * BLOCK,
                                    (block + 1) * BLOCK,
                                    written,
                                    block * BLOCK,
                                    (block + 1) * BLOCK))
                    .boxed()
                    .toList();
        }

        byte[] with(List<Integer> blocks) {
            byte[] disk = Arrays.copyOf(
                    forced,
                    Math.max(
                            forced.length,
                            blocks.stream()
                                    .mapToInt(block -> (block + 1) * BLOCK)
                                    .max()
                                    .orElse(0)));
            blocks.forEach(block -> System.arraycopy(written, block * BLOCK, disk, block * BLOCK, BLOCK));
            return disk;
        }
    }

    static final List<Window> WINDOWS = new ArrayList<>();

    static {
        FilePath.register(new CuttableDisk());
    }

    static String nameOf(Path file) {
        return "cuttable:" + file;
    }

    @Override
    public String getScheme() {
        return "cuttable";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new ForwardingChannel(getBase().open(mode)) {
            private byte[] forced = {};

            @Override
            public void force(boolean metadata) throws IOException {
                ByteBuffer written = ByteBuffer.allocate((int) size());
                read(written, 0);
                WINDOWS.add(new Window(forced, written.array()));
                forced = written.array();
            }
        };
    }
}
