package org.envalira.notification;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.envalira.language.Phrase;
import org.envalira.mail.MailDraft;
import org.jspecify.annotations.Nullable;

/**
 * What a notice says. It is made of message keys alone, so it cannot hold a title, a text or a name: mail is not
 * confidential.
 *
 * @param keys of a sentence, then of its arguments
 * @param path of the page to go to
 */
public record NoticeContent(
        NoticeKind kind,
        List<String> keys,
        String path,
        @Nullable About about,
        @Nullable UUID entry) {
    /** The complaint concerned, as it stood. */
    public record About(String reference, LocalDate deadline, int level) {}

    public static NoticeContent of(NoticeKind kind, About about, String... keys) {
        return new NoticeContent(kind, List.of(keys), "/complaints/" + about.reference(), about, null);
    }

    public static NoticeContent of(NoticeKind kind, String path, String key) {
        return new NoticeContent(kind, List.of(key), path, null, null);
    }

    /** Such a notice is withdrawn when the entry is recalled. */
    public NoticeContent concerning(UUID entryId) {
        return new NoticeContent(kind, keys, "/entries/" + entryId, about, entryId);
    }

    /** It leaves out what happened, which is worded for its addressee, and leads to the dossier to send. */
    public NoticeContent asPromptToWrite() {
        return about == null
                ? of(NoticeKind.LETTER, path, "notice.write")
                : new NoticeContent(
                        NoticeKind.LETTER,
                        List.of(
                                kind == NoticeKind.ESCALATION || kind == NoticeKind.REMINDER
                                        ? "notice.write-reminder"
                                        : "notice.write"),
                        "/correspondence?complaint=" + about.reference(),
                        about,
                        null);
    }

    static Phrase sentence(List<String> keys) {
        return Phrase.of(keys.get(0), keys.stream().skip(1).map(Phrase::of).toArray());
    }

    MailDraft asMail() {
        Phrase sentence = sentence(keys);
        if (about == null) {
            return new MailDraft(Phrase.of("mail.subject", sentence), List.of(sentence), path, null);
        }
        return new MailDraft(
                Phrase.of("mail.subject.complaint", about.reference(), sentence),
                List.of(
                        Phrase.of("mail.happened", about.reference(), sentence),
                        Phrase.of("mail.deadline", about.deadline()),
                        Phrase.of("mail.not-confidential")),
                path,
                about.reference());
    }
}
