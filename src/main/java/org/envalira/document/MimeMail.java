package org.envalira.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.ContentType;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimeUtility;
import jakarta.mail.util.SharedByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.table.container.Decoding;
import org.jspecify.annotations.Nullable;

/** Reads a .eml file. */
final class MimeMail {
    private static final int DEEPEST = 10;
    private static final int MOST_PARTS = 2000;
    private static final int MOST_HEADER_BYTES = 1 << 20;

    /** A quoted value, which is passed over, or a name that lacks its quotes. */
    private static final Pattern UNQUOTED_NAME =
            Pattern.compile("(?i)\"(?:[^\"\\\\]++|\\\\.)*+\"|(;\\s*+(?:file)?name=)([^\";\\s][^\";]*+)");

    private final StringJoiner text = new StringJoiner("\n\n");
    private final List<Upload> files = new ArrayList<>();
    private int partsSeen;
    private int headerBytesSeen;
    private int charactersLeft = SavedMail.MOST_CHARACTERS;
    private boolean cut;

    private MimeMail() {}

    static SavedMail read(InputStream bytes, int size) throws IOException, MessagingException {
        Properties lenient = new Properties();
        lenient.setProperty("mail.mime.allowutf8", "true");
        byte[] mail = new byte[size];
        int length = bytes.readNBytes(mail, 0, size);
        int orderMark = length > 3 && mail[0] == (byte) 0xEF ? 3 : 0;
        MimeMail parts = new MimeMail();
        MimeMessage message = new MimeMessage(
                Session.getInstance(lenient),
                parts.counted(new SharedByteArrayInputStream(mail, orderMark, length - orderMark)));
        parts.take(message, 0);
        return new SavedMail(
                requireNonNullElse(message.getHeader("Message-ID", null), "").strip(),
                decoded(message.getHeader("From", ", ")),
                decoded(message.getHeader("To", ", ")),
                decoded(message.getHeader("Subject", null)),
                Optional.ofNullable(message.getSentDate()).map(Date::toInstant).orElse(null),
                parts.text.toString(),
                parts.cut,
                parts.files);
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

    /** Some programs neither quote a file's name nor encode it. */
    private static void mendFileNames(Part part) throws MessagingException {
        for (String header : List.of("Content-Type", "Content-Disposition")) {
            for (String value : requireNonNullElse(part.getHeader(header), new String[0])) {
                String utf8 = new String(value.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
                boolean misread = value.chars().allMatch(character -> character <= 0xFF) && !utf8.contains("\uFFFD");
                part.setHeader(
                        header,
                        UNQUOTED_NAME
                                .matcher(MimeUtility.unfold(misread ? utf8 : value))
                                .replaceAll(found -> found.group(1) == null ? "$0" : "$1\"$2\""));
            }
        }
    }

    private void take(Part part, int depth) throws IOException, MessagingException {
        mendFileNames(part);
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
            text.add(part.isMimeType("text/html") ? HtmlText.of(textOf(part)) : textOf(part));
        } else {
            String ending =
                    part.isMimeType("message/rfc822") ? "eml" : new ContentType(part.getContentType()).getSubType();
            SavedMail.add(
                    files,
                    part.getFileName() == null ? (files.size() + 1) + "." + ending : decoded(part.getFileName()),
                    bytesOf(part));
        }
    }

    /** An invitation to a meeting is an alternative too, and is no text. */
    private static List<Part> richest(List<Part> alternatives) throws MessagingException {
        for (int i = alternatives.size() - 1; i > 0; i--) {
            if (!alternatives.get(i).isMimeType("text/calendar")) {
                return List.of(alternatives.get(i));
            }
        }
        return alternatives.stream().limit(1).toList();
    }

    private static byte[] bytesOf(Part part) throws IOException, MessagingException {
        try (InputStream bytes = part.getInputStream()) {
            return bytes.readAllBytes();
        }
    }

    /** Mail programs state Latin-1 or ASCII for whatever they send, so there the bytes decide. */
    private String textOf(Part part) throws IOException, MessagingException {
        String stated = requireNonNullElse(new ContentType(part.getContentType()).getParameter("charset"), "");
        boolean trusted = stated.matches("(?i)(?!.*(ascii|8859-1$|utf-?8))\\w[\\w-]*") && Charset.isSupported(stated);
        try (InputStream bytes = part.getInputStream();
                Reader decoded = trusted ? new InputStreamReader(bytes, Charset.forName(stated)) : Decoding.of(bytes)) {
            StringWriter start = new StringWriter();
            charactersLeft -= (int) IOUtils.copyLarge(decoded, start, 0, charactersLeft);
            cut |= decoded.read() >= 0;
            return start.toString();
        }
    }

    private static String decoded(@Nullable String header) {
        String unfolded = MimeUtility.unfold(requireNonNullElse(header, ""));
        try {
            return MimeUtility.decodeText(unfolded);
        } catch (UnsupportedEncodingException unknownCharset) {
            return unfolded;
        }
    }
}
