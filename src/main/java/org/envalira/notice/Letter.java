package org.envalira.notice;

import java.util.List;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A mail, before it is put into its recipient's language.
 *
 * @param thread mail with the same one is shown together
 */
public record Letter(
        Phrase subject,
        List<Phrase> paragraphs,
        String path,
        @Nullable String thread) {
    static Letter of(Tidings tidings) {
        Phrase sentence = Tidings.sentence(tidings.keys());
        Tidings.About about = tidings.about();
        if (about == null) {
            return new Letter(Phrase.of("mail.subject", sentence), List.of(sentence), tidings.path(), null);
        }
        return new Letter(
                Phrase.of("mail.subject.complaint", about.reference(), sentence),
                List.of(
                        Phrase.of("mail.happened", about.reference(), sentence),
                        Phrase.of("mail.deadline", about.deadline()),
                        Phrase.of("mail.not-confidential")),
                tidings.path(),
                about.reference());
    }
}
