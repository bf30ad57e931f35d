package org.envalira.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A file to hand out, written only when it is sent. */
public record Download(String name, String mediaType, Body body) {
    /** Writes the file. */
    @FunctionalInterface
    public interface Body {
        void writeTo(OutputStream target) throws IOException;
    }

    public static Download csv(String name, Body body) {
        return new Download(name, "text/csv;charset=UTF-8", body);
    }

    public static Download pdf(String name, byte[] bytes) {
        return new Download(name, "application/pdf", target -> target.write(bytes));
    }

    /** What a user sent is never given a type that a browser would show. */
    public static Download of(Upload upload) {
        return new Download(upload.name(), "application/octet-stream", target -> {
            try (InputStream bytes = upload.open()) {
                bytes.transferTo(target);
            }
        });
    }
}
