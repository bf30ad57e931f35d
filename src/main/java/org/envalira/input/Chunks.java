package org.envalira.input;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.IntFunction;

/** A stream whose bytes are made a chunk at a time, as they are read. */
public final class Chunks extends InputStream {
    private final IntFunction<byte[]> source;
    private ByteArrayInputStream current = new ByteArrayInputStream(new byte[0]);
    private int next;
    private boolean ended;

    private Chunks(IntFunction<byte[]> source) {
        this.source = source;
    }

    /** Asks for the chunks by number, from 0. An empty one is the end. */
    public static InputStream joined(IntFunction<byte[]> source) {
        return new Chunks(source);
    }

    private ByteArrayInputStream current() {
        if (current.available() == 0 && !ended) {
            current = new ByteArrayInputStream(source.apply(next++));
            ended = current.available() == 0;
        }
        return current;
    }

    @Override
    public int read() {
        return current().read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        return length == 0 ? 0 : current().read(buffer, offset, length);
    }
}
