package org.envalira.document;

import jakarta.mail.MessagingException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Coded;
import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;

/**
 * An e-mail that was saved as a file: .eml, or Outlook's .msg. What it does not say is empty.
 *
 * @param id its Message-ID
 * @param caveats why its text and files are not all there is to it
 * @param files its attachments, and the pictures in its text
 */
public record SavedMail(
        String id,
        String from,
        String to,
        String subject,
        @Nullable Instant sent,
        String text,
        List<Caveat> caveats,
        List<Upload> files) {
    public static final int MOST_MEGABYTES = 50;
    static final int MOST_FILES = 50;
    private static final Pattern ADDRESS = Pattern.compile("[\\w.+'-]+@[\\w-]+(?:\\.[\\w-]+)+");

    /** Of text or HTML. A note takes far less, and the whole mail is kept beside it. */
    static final int MOST_CHARACTERS = 2_000_000;

    /** With any of these, the mail is kept whole beside what was read of it. */
    public enum Caveat implements Coded {
        CUT,
        SIGNED,
        PARTLY_READ
    }

    /** Each is held in memory while it is read. */
    public static SavedMail read(Upload file) {
        return read(file, MOST_MEGABYTES);
    }

    public static synchronized SavedMail read(Upload file, int mostMegabytes) {
        file.requireAtMost(mostMegabytes);
        SavedMail mail;
        try (InputStream bytes = new BufferedInputStream(file.open())) {
            mail = file.size() > 0 && FileMagic.valueOf(bytes) == FileMagic.OLE2
                    ? OutlookMail.read(bytes)
                    : MimeMail.read(IOUtils.toByteArray(bytes, file.size()), new MailBody());
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | MessagingException | RuntimeException unreadable) {
            // The libraries report a damaged file with all kinds of exception.
            throw Refusal.invalid("file", "saved-mail.unreadable", file.name());
        }
        if (mail.from.isEmpty() && mail.subject.isEmpty()) {
            throw Refusal.invalid("file", "saved-mail.unreadable", file.name());
        }
        return mail;
    }

    /** In lower case. A name can look like an address, so the one in angle brackets counts. */
    public Optional<String> senderAddress() {
        return ADDRESS.matcher(Texts.end(from, Form.LINE))
                .results()
                .reduce((earlier, later) -> later)
                .map(found -> found.group().toLowerCase(Locale.ROOT));
    }

    public static boolean isNamedLikeOne(Upload file) {
        return file.name().matches("(?is).*\\.(eml|msg)");
    }
}
