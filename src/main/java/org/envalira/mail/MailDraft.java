package org.envalira.mail;

import java.util.List;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A mail, before it is put into its recipient's language.
 *
 * @param thread mail with the same one is shown together
 */
public record MailDraft(
        Phrase subject,
        List<Phrase> paragraphs,
        String path,
        @Nullable String thread) {}
