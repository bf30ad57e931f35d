package org.envalira.mail;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mail's words, in its recipient's language. */
public record MailContent(
        int format,
        String language,
        String subject,
        List<String> paragraphs,
        String linkText,
        String link,
        @Nullable String thread) {
    static final int FORMAT = 1;
}
