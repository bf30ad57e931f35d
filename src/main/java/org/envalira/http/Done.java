package org.envalira.http;

import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A page's POST has succeeded: where to go, and what to say there.
 *
 * @param secret shown on that page once
 */
public record Done(
        String path, @Nullable Phrase message, @Nullable String secret) {
    public static Done at(String path) {
        return new Done(path, null, null);
    }

    public static Done at(String path, String key, Object... arguments) {
        return new Done(path, Phrase.of(key, arguments), null);
    }

    public Done showing(String newSecret) {
        return new Done(path, message, newSecret);
    }
}
