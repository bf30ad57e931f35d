package org.envalira.runtime;

import java.io.IOException;

/** A file could not be written, which is not the sender's fault. */
public final class DiskFull extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DiskFull(IOException cause) {
        super(cause);
    }
}
