package org.envalira.http;

import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A page's POST has succeeded: where to go, and what to say there.
 *
 * @param secret shown on that page once
 */
public record Redirect(
        String path, @Nullable Phrase message, @Nullable String secret) {
    public static Redirect at(String path) {
        return new Redirect(path, null, null);
    }

    public static Redirect at(String path, String key, Object... arguments) {
        return new Redirect(path, Phrase.of(key, arguments), null);
    }

    public Redirect showing(String newSecret) {
        return new Redirect(path, message, newSecret);
    }
}
