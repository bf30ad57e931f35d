package org.envalira.notice;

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
        @Nullable String thread) {
    static MailDraft of(NoticeContent content) {
        Phrase sentence = NoticeContent.sentence(content.keys());
        NoticeContent.About about = content.about();
        if (about == null) {
            return new MailDraft(Phrase.of("mail.subject", sentence), List.of(sentence), content.path(), null);
        }
        return new MailDraft(
                Phrase.of("mail.subject.complaint", about.reference(), sentence),
                List.of(
                        Phrase.of("mail.happened", about.reference(), sentence),
                        Phrase.of("mail.deadline", about.deadline()),
                        Phrase.of("mail.not-confidential")),
                content.path(),
                about.reference());
    }
}
