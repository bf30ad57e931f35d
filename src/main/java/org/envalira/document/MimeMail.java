package org.envalira.document;

import static java.util.Objects.requireNonNullElse;

import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.ContentType;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.SharedByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.envalira.input.Refusal;
import org.envalira.table.container.Decoding;

/** Reads a .eml file. */
final class MimeMail {
    private static final int DEEPEST = 10;
    private static final int MOST_PARTS = 2000;
    private static final int MOST_HEADER_BYTES = 1 << 20;

    /** A quoted value, which is passed over, or a name that lacks its quotes. */
    private static final Pattern UNQUOTED_NAME =
            Pattern.compile("(?i)\"(?:[^\"\\\\]++|\\\\.)*+\"|(;\\s*+(?:file)?name=)([^\";\\s][^\";]*+)");

    private static final Pattern KNOWN_ENCODING = Pattern.compile("(?i)base-?64|quoted-?printable|uuencode");

    private final MailBody body;
    private int partsSeen;
    private int headerBytesSeen;

    private MimeMail(MailBody body) {
        this.body = body;
    }

    static SavedMail read(byte[] mail, MailBody body) throws IOException, MessagingException {
        int orderMark = mail.length > 3 && mail[0] == (byte) 0xEF ? 3 : 0;
        MimeMail parts = new MimeMail(body);
        MimeMessage message = new MimeMessage(
                Session.getInstance(new Properties()),
                parts.counted(new SharedByteArrayInputStream(mail, orderMark, mail.length - orderMark)));
        parts.take(message, 0);
        return body.under(
                requireNonNullElse(message.getHeader("Message-ID", null), ""),
                MailHeaders.of(message.getHeader("From", ", ")),
                MailHeaders.of(message.getHeader("To", ", ")),
                MailHeaders.of(message.getHeader("Subject", null)),
                Optional.ofNullable(message.getSentDate()).map(Date::toInstant).orElse(null));
    }

    /** The library makes an object of every part and of every line of its header, so they are counted before it does. */
    private InputStream counted(InputStream part) {
        if (++partsSeen > MOST_PARTS + 1) {
            throw Refusal.tooLarge("file", "saved-mail.too-many-parts", MOST_PARTS);
        }
        try {
            part.mark(MOST_HEADER_BYTES + 1);
            // A header ends at its first empty line, whichever way lines end.
            int before = '\n';
            for (int next = part.read(); next >= 0 && !isEmptyLine(before, next); next = part.read()) {
                if (++headerBytesSeen > MOST_HEADER_BYTES) {
                    throw new IOException("the headers do not end");
                }
                before = next;
            }
            part.reset();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return part;
    }

    private static boolean isEmptyLine(int before, int next) {
        return before == '\n' ? next == '\n' || next == '\r' : before == '\r' && next == '\r';
    }

    /** Its parts are stretches of the mail's bytes, which the library hands over one by one. */
    private final class CountedParts extends MimeMultipart {
        CountedParts(Part whole) throws MessagingException {
            super(whole.getDataHandler().getDataSource());
        }

        @Override
        protected MimeBodyPart createMimeBodyPart(InputStream part) throws MessagingException {
            return super.createMimeBodyPart(counted(part));
        }
    }

    /** Some programs neither quote a file's name nor encode it, and some spell an encoding their own way. */
    private static void mendHeaders(Part part) throws MessagingException {
        for (String header : List.of("Content-Type", "Content-Disposition")) {
            for (String value : requireNonNullElse(part.getHeader(header), new String[0])) {
                part.setHeader(
                        header,
                        UNQUOTED_NAME
                                .matcher(MailHeaders.bare(value))
                                .replaceAll(found -> found.group(1) == null ? "$0" : "$1\"$2\""));
            }
        }
        for (String value : requireNonNullElse(part.getHeader("Content-Transfer-Encoding"), new String[0])) {
            Matcher known = KNOWN_ENCODING.matcher(value);
            String name = known.find() ? known.group().toLowerCase(Locale.ROOT) : "8bit";
            part.setHeader(
                    "Content-Transfer-Encoding",
                    name.startsWith("b") ? "base64" : name.startsWith("q") ? "quoted-printable" : name);
        }
    }

    private void take(Part part, int depth) throws IOException, MessagingException {
        mendHeaders(part);
        boolean attached = part.getFileName() != null || Part.ATTACHMENT.equalsIgnoreCase(part.getDisposition());
        if (part.isMimeType("multipart/*") && depth < DEEPEST) {
            MimeMultipart multipart = new CountedParts(part);
            List<Part> inner = new ArrayList<>();
            for (int i = 0; i < multipart.getCount(); i++) {
                inner.add(multipart.getBodyPart(i));
            }
            // Alternatives come from the plainest to the richest, and only the richest has the pictures and the tables.
            for (Part each : part.isMimeType("multipart/alternative") ? richest(inner) : inner) {
                take(each, depth + 1);
            }
        } else if (!attached && (part.isMimeType("text/plain") || part.isMimeType("text/html"))) {
            if (part.isMimeType("text/html")) {
                body.addHtml(textOf(part));
            } else {
                body.addPlain(textOf(part));
            }
        } else {
            if (part.isMimeType("text/calendar")) {
                body.addUnlessRepeated(Invitation.of(textOf(part)));
            }
            if (part.isMimeType("multipart/*") || part.isMimeType("application/pgp-encrypted")) {
                body.note(SavedMail.Caveat.PARTLY_READ);
            }
            body.addFile(nameOf(part), bytesOf(part));
        }
    }

    private String nameOf(Part part) throws MessagingException {
        String kind = new ContentType(part.getContentType()).getSubType().toLowerCase(Locale.ROOT);
        if (part.getFileName() == null) {
            return kind.endsWith("pkcs7-mime")
                    ? SignedMail.FILE_NAME
                    : body.nextName(
                            "." + Map.of("rfc822", "eml", "calendar", "ics").getOrDefault(kind, kind));
        }
        String name = MailHeaders.decoded(part.getFileName());
        return kind.equals("rfc822") && !name.matches("(?is).*\\.eml") ? name + ".eml" : name;
    }

    /** An invitation to a meeting is an alternative too, and comes after the text. */
    private static List<Part> richest(List<Part> alternatives) throws MessagingException {
        List<Part> texts = new ArrayList<>();
        List<Part> invitations = new ArrayList<>();
        for (Part each : alternatives) {
            (each.isMimeType("text/calendar") ? invitations : texts).add(each);
        }
        return Stream.concat(texts.stream().skip(Math.max(0, texts.size() - 1)), invitations.stream())
                .toList();
    }

    private static byte[] bytesOf(Part part) throws IOException, MessagingException {
        try (InputStream bytes = part.getInputStream()) {
            return bytes.readAllBytes();
        }
    }

    /** One character more than the mail has room for, so that a cut shows. */
    private String textOf(Part part) throws IOException, MessagingException {
        String stated = requireNonNullElse(new ContentType(part.getContentType()).getParameter("charset"), "");
        try (InputStream bytes = part.getInputStream();
                Reader decoded = MailHeaders.isTrusted(stated)
                        ? new InputStreamReader(bytes, Charset.forName(stated))
                        : Decoding.of(bytes)) {
            StringWriter start = new StringWriter();
            IOUtils.copyLarge(decoded, start, 0, body.charactersLeft() + 1L);
            return start.toString();
        }
    }
}
