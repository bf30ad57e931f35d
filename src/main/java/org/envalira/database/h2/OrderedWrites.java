package org.envalira.database.h2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.envalira.runtime.PrivateFiles;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * A file system for H2 in which a power cut cannot leave a pointer on the disk without what it points to. Until a file
 * is forced, the disk may keep any of the blocks written to it and lose the others. H2 takes a chunk for whole if its
 * first and last blocks are there, and trusts the chunk that the file's header names. So a chunk's last block, and the
 * header, are written only once all that came before has been forced.
 *
 * <p>It is public because H2 makes its instances by reflection.
 */
public final class OrderedWrites extends FilePathWrapper {

    private static final String SCHEME = "ordered";
    private static final int BLOCK = 4096;

    /** One block of the encryption's, and two copies of H2's own header. */
    private static final int HEADER_BYTES = 3 * BLOCK;

    static {
        FilePath.register(new OrderedWrites());
    }

    /** The name under which H2 reaches a file through this file system. */
    static String nameOf(String path) {
        return SCHEME + ":" + path;
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        if (!name.contains(".mv.db")) {
            return getBase().open(mode);
        }
        if (mode.equals("rw")) {
            PrivateFiles.create(onTheDisk());
        }
        return new Channel(getBase().open(mode));
    }

    private Path onTheDisk() {
        FilePath path = this;
        while (path instanceof FilePathWrapper wrapper) {
            path = wrapper.unwrap();
        }
        return Path.of(path.toString());
    }

    private static final class Channel extends ForwardingChannel {

        private boolean chunkUnforced;

        Channel(FileChannel file) {
            super(file);
        }

        @Override
        public synchronized int write(ByteBuffer bytes, long position) throws IOException {
            int length = bytes.remaining();
            int body = position < HEADER_BYTES ? 0 : Math.max(0, length - BLOCK);
            writeFully(bytes.slice(bytes.position(), body), position);
            if (chunkUnforced) {
                force(false);
            }
            writeFully(bytes.position(bytes.position() + body), position + body);
            return length;
        }

        private void writeFully(ByteBuffer bytes, long position) throws IOException {
            for (long at = position; bytes.hasRemaining(); ) {
                chunkUnforced |= position >= HEADER_BYTES;
                at += super.write(bytes, at);
            }
        }

        @Override
        public synchronized void force(boolean metadata) throws IOException {
            super.force(metadata);
            chunkUnforced = false;
        }
    }
}
