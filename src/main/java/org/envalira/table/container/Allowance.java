package org.envalira.table.container;

import java.io.IOException;
import java.io.InputStream;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;

/** How many bytes may still be read, over any number of streams. */
public final class Allowance {
    private final int megabytes;
    private final String refusalKey;
    private long spent;

    public Allowance(int megabytes, String refusalKey) {
        this.megabytes = megabytes;
        this.refusalKey = refusalKey;
    }

    /** Closing the result leaves the stream open: it may be one member of an archive. */
    public InputStream spentOn(InputStream stream) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = stream.read(buffer, offset, length);
                spend(Math.max(read, 0));
                return read;
            }
        };
    }

    void spend(long bytes) {
        spent += bytes;
        if (spent > megabytes * Upload.MEGABYTE) {
            throw Refusal.tooLarge("file", refusalKey, megabytes);
        }
    }
}
