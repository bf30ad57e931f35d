package org.envalira.table.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;

/**
 * Text in whatever it was saved as. UTF-16 and UTF-32 are told by a byte-order mark, UTF-16 also by its zero bytes. The
 * rest is UTF-8, in which a byte that cannot be UTF-8 is Windows-1252: that reads both, and files joined from both.
 */
public final class Decoding extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SNIFFED = 512;

    private final InputStream bytes;
    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer decoded = CharBuffer.allocate(1 << 16).flip();
    private boolean ended;

    private Decoding(InputStream bytes) {
        this.bytes = bytes;
    }

    public static Reader of(InputStream stream) throws IOException {
        byte[] start = stream.readNBytes(SNIFFED);
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        int skipped = mark.startsWith("efbbbf") ? 3 : 0;
        InputStream all =
                new SequenceInputStream(new ByteArrayInputStream(start, skipped, start.length - skipped), stream);
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return new InputStreamReader(all, Charset.forName("UTF-32"));
        }
        if (mark.startsWith("fffe") || mark.startsWith("feff")) {
            return new InputStreamReader(all, StandardCharsets.UTF_16);
        }
        if (mostlyZero(start, 0) != mostlyZero(start, 1)) {
            return new InputStreamReader(
                    all, mostlyZero(start, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return new Decoding(all);
    }

    private static boolean mostlyZero(byte[] start, int parity) {
        return IntStream.range(0, start.length / 2)
                                .filter(pair -> start[2 * pair + parity] == 0)
                                .count()
                        * 4
                > start.length;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!decoded.hasRemaining()) {
            if (ended && !pending.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(target, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        pending.compact();
        int read = ended ? -1 : bytes.read(pending.array(), pending.position(), pending.remaining());
        ended = read < 0;
        pending.position(pending.position() + Math.max(read, 0)).flip();
        decoded.clear();
        while (utf8.decode(pending, decoded, ended).isError()) {
            decoded.put(new String(new byte[] {pending.get()}, WINDOWS));
        }
        decoded.flip();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
