package org.envalira.notification;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.language.Phrase;
import org.envalira.language.ProperName;
import org.envalira.mail.MailDraft;
import org.envalira.mail.MailRhythm;
import org.jspecify.annotations.Nullable;

/**
 * What a notice says. Mail is not confidential, so one about a complaint is made of message keys alone: it cannot hold a
 * title, a text or a name.
 *
 * @param keys of a sentence, then of its arguments
 * @param names further arguments, said as they are
 * @param path of the page to go to
 * @param canWait whether its mail can wait for a digest
 */
public record NoticeContent(
        NoticeKind kind,
        List<String> keys,
        List<String> names,
        String path,
        @Nullable About about,
        @Nullable UUID entry,
        boolean canWait,
        @Nullable NamedSentence inInbox) {
    /** The same news with the organisations' names, which only the inbox may give. */
    public record NamedSentence(List<String> keys, List<String> names) {}

    public NoticeContent(
            NoticeKind kind,
            List<String> keys,
            List<String> names,
            String path,
            @Nullable About about,
            @Nullable UUID entry) {
        this(kind, keys, names, path, about, entry, false, null);
    }

    /** The complaint concerned, as it stood. */
    public record About(String reference, LocalDate deadline, int level) {}

    public static NoticeContent of(NoticeKind kind, About about, String... keys) {
        return new NoticeContent(kind, List.of(keys), List.of(), "/complaints/" + about.reference(), about, null);
    }

    public static NoticeContent of(NoticeKind kind, String path, String... keys) {
        return new NoticeContent(kind, List.of(keys), List.of(), path, null, null);
    }

    /** A notice about no complaint can name an organisation or an address. */
    public static NoticeContent naming(NoticeKind kind, String path, String key, String... names) {
        return new NoticeContent(kind, List.of(key), List.of(names), path, null, null);
    }

    /** Such a notice is withdrawn when the entry is recalled. */
    public NoticeContent concerning(UUID entryId) {
        return new NoticeContent(kind, keys, names, "/entries/" + entryId, about, entryId, canWait, inInbox);
    }

    public NoticeContent urgentIf(boolean urgent) {
        return new NoticeContent(kind, keys, names, path, about, entry, !urgent, inInbox);
    }

    public NoticeContent shownAs(List<String> sentence, String... organisations) {
        return new NoticeContent(
                kind, keys, names, path, about, entry, canWait, new NamedSentence(sentence, List.of(organisations)));
    }

    /** A rung always comes at once, and so does whatever is about no complaint. */
    boolean waitsFor(MailRhythm rhythm) {
        return about != null
                && kind != NoticeKind.ESCALATION
                && (rhythm == MailRhythm.WEEKLY || (rhythm == MailRhythm.DAILY && canWait));
    }

    MailDraft asLineOfDigest() {
        MailDraft whole = asMail();
        return new MailDraft(
                whole.subject(), List.of(Phrase.of("mail.digest.line", sentence(keys, names))), path, whole.thread());
    }

    /** It leaves out what happened, which is worded for its addressee. Only a reminder cannot wait for a digest. */
    public NoticeContent asPromptToWrite(String page, String addressee) {
        return new NoticeContent(
                        NoticeKind.LETTER,
                        List.of(isReminder() ? "notice.write-reminder" : "notice.write"),
                        List.of(),
                        page,
                        about,
                        null)
                .shownAs(List.of(isReminder() ? "notice.remind-by-letter" : "notice.write-to"), addressee)
                .urgentIf(isReminder());
    }

    /** An escalation by hand is one too, though it is a step. */
    public boolean isReminder() {
        return kind == NoticeKind.ESCALATION || kind == NoticeKind.REMINDER || keys.contains("event.escalate");
    }

    static Phrase sentence(List<String> keys, List<String> names) {
        return Phrase.of(
                keys.get(0),
                Stream.concat(
                                keys.stream().skip(1).map(Phrase::of),
                                names.stream().map(ProperName.Written::new))
                        .toArray());
    }

    MailDraft asMail() {
        Phrase sentence = sentence(keys, names);
        if (about == null) {
            return new MailDraft(Phrase.of("mail.subject", sentence), List.of(sentence), path, null);
        }
        return new MailDraft(
                Phrase.of("mail.subject.complaint", about.reference(), sentence),
                List.of(
                        Phrase.of(
                                kind == NoticeKind.ASSIGNED && keys.contains("notice.assigned")
                                        ? "mail.assigned"
                                        : "mail.happened",
                                about.reference(),
                                sentence),
                        Phrase.of("mail.deadline", about.deadline()),
                        Phrase.of("mail.not-confidential")),
                path,
                about.reference());
    }
}
