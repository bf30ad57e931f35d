package org.envalira.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.envalira.input.Upload;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A stored JSON value, with the version of its format. */
public final class StoredJson {
    private static final int FORMAT = 1;
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            // A count or a flag that was added after a value was stored is 0 or false.
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    private StoredJson() {}

    public static String write(Object value) {
        return JSON.writeValueAsString(Map.of("format", FORMAT, "value", value));
    }

    /** For a digest, or for a format that states its version itself. */
    public static String writeBare(Object value) {
        return JSON.writeValueAsString(value);
    }

    public static <T> T readBare(byte[] json, Class<T> type) {
        return JSON.readValue(json, type);
    }

    public static Upload.Content part(Object value) {
        return () -> new ByteArrayInputStream(write(value).getBytes(UTF_8));
    }

    public static <T> T read(String json, Class<T> type) {
        return read(JSON.readTree(json), type);
    }

    public static <T> T read(Upload.Content part, Class<T> type) {
        try (InputStream json = part.open()) {
            return read(JSON.readTree(json), type);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static <T> T read(JsonNode stored, Class<T> type) {
        if (stored.path("format").asInt() != FORMAT) {
            throw new IllegalStateException("A stored " + type.getSimpleName() + " is of an unknown format");
        }
        return JSON.treeToValue(stored.path("value"), type);
    }
}
