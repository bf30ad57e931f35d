package org.envalira.document;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;

/** Gathers a mail's text and files, in whatever envelope they come. */
final class MailBody {
    private static final int DEEPEST_ENVELOPE = 3;
    private static final int TELLING_LETTERS = 60;

    private final StringJoiner text = new StringJoiner("\n\n");
    private final List<Upload> files = new ArrayList<>();
    private final Set<SavedMail.Caveat> caveats = EnumSet.noneOf(SavedMail.Caveat.class);
    private int charactersLeft = SavedMail.MOST_CHARACTERS;
    private int envelopes;

    int charactersLeft() {
        return charactersLeft;
    }

    void addPlain(String plain) {
        text.add(taken(plain));
    }

    void addHtml(String html) {
        text.add(HtmlText.of(taken(html)));
    }

    /** For a text that may only be another form of the one that the mail has already. */
    void addUnlessRepeated(String plain) {
        String start = Texts.start(letters(plain), TELLING_LETTERS);
        if (!letters(text.toString()).contains(start) || plain.contains(HtmlText.STRUCK)) {
            addPlain(plain);
        }
    }

    private static String letters(String words) {
        return words.replaceAll("\\P{Alnum}+", "");
    }

    private String taken(String whole) {
        String start = Texts.start(whole, charactersLeft);
        charactersLeft -= start.length();
        if (start.length() < whole.length()) {
            note(SavedMail.Caveat.CUT);
        }
        return start;
    }

    void note(SavedMail.Caveat caveat) {
        caveats.add(caveat);
    }

    /** A name for a file that has none. */
    String nextName(String ending) {
        return (files.size() + 1) + ending;
    }

    /** Outlook's winmail.dat and a signed message are opened. What cannot be stays a file. */
    void addFile(String name, byte[] bytes) {
        boolean signed = name.equalsIgnoreCase(SignedMail.FILE_NAME);
        if (signed || Winmail.is(bytes)) {
            if (++envelopes <= DEEPEST_ENVELOPE
                    && (signed ? SignedMail.open(bytes, this) : Winmail.open(bytes, this))) {
                return;
            }
            note(SavedMail.Caveat.PARTLY_READ);
        }
        if (files.size() == SavedMail.MOST_FILES) {
            throw Refusal.tooLarge("file", "saved-mail.too-many-files", SavedMail.MOST_FILES);
        }
        files.add(Upload.of(name, bytes));
    }

    SavedMail under(String id, String from, String to, String subject, @Nullable Instant sent) {
        return new SavedMail(id.strip(), from.strip(), to, subject, sent, text.toString(), List.copyOf(caveats), files);
    }
}
