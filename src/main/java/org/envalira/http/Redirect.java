package org.envalira.http;

import jakarta.servlet.http.HttpServletResponse;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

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

    /** Not with sendRedirect and a status: that sends the answer before Spring Session has saved the session. */
    public static void seeOther(HttpServletResponse response, String path) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader(HttpHeaders.LOCATION, path);
    }
}
