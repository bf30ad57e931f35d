package org.envalira.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.commons.codec.digest.DigestUtils;
import org.envalira.parsing.Texts;

/** A file that someone sent. It can be read more than once. */
public record Upload(String field, String name, long size, Content content) {

    /** The field that nearly every route takes its files in. */
    public static final String FILE = "file";

    public static final String SITE_CHECK = "siteCheck";
    public static final String MAIL = "mail";

    public static final long MEGABYTE = 1L << 20;

    /** No route takes more; the bytes past this are not even kept. */
    public static final int MOST_MEGABYTES = 500;

    private static final int LONGEST_NAME = 255;

    /** Opens the bytes from their start. */
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }

    /** Some browsers send the whole path, and no name may carry a line break into a header. */
    public Upload {
        name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .replaceAll("[\\u202A-\\u202E\\u2066-\\u2069]", "")
                .replaceAll("\\p{Cc}+", " ")
                .strip();
        name = Texts.end(name, LONGEST_NAME);
    }

    public Upload(String name, long size, Content content) {
        this(FILE, name, size, content);
    }

    public Upload in(String otherField) {
        return new Upload(otherField, name, size, content);
    }

    public static Upload of(String name, byte[] bytes) {
        return new Upload(name, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    public InputStream open() throws IOException {
        return content.open();
    }

    public String sha256() {
        try (InputStream bytes = open()) {
            return DigestUtils.sha256Hex(bytes);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public void requireAtMost(int megabytes) {
        if (size > megabytes * MEGABYTE) {
            throw Refusal.tooLarge("file", "file.too-large", megabytes);
        }
    }
}
