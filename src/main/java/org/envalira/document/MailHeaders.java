package org.envalira.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeUtility;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.envalira.table.container.Decoding;
import org.jspecify.annotations.Nullable;

/** A header's text, however its accents were written. */
final class MailHeaders {
    private static final Pattern ENCODED_WORD =
            Pattern.compile("=\\?([\\w.:-]{1,40})(?:\\*[\\w-]+)?\\?([BbQq])\\?([^?]{0,2000})\\?=");

    private MailHeaders() {}

    /** From its bytes, each of which the library gives as one character. */
    static String of(@Nullable String raw) {
        return raw == null ? "" : decoded(bare(raw));
    }

    static String bare(String raw) {
        return MimeUtility.unfold(
                raw.chars().allMatch(character -> character <= 0xFF)
                        ? guessed(raw.getBytes(StandardCharsets.ISO_8859_1))
                        : raw);
    }

    /** UTF-8, or else Windows-1252. */
    static String guessed(byte[] bytes) {
        try {
            return IOUtils.toString(Decoding.of(new ByteArrayInputStream(bytes)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Encoded words that follow each other are joined as bytes, since a letter can be split between two. */
    static String decoded(String header) {
        StringBuilder text = new StringBuilder();
        ByteArrayOutputStream run = new ByteArrayOutputStream();
        String charset = "";
        int end = 0;
        for (Matcher word = ENCODED_WORD.matcher(header); word.find(); end = word.end()) {
            String between = header.substring(end, word.start());
            boolean follows = end > 0 && between.isBlank();
            if (!follows || !word.group(1).equalsIgnoreCase(charset)) {
                text.append(in(charset, run.toByteArray())).append(follows ? "" : between);
                run.reset();
            }
            charset = word.group(1);
            run.writeBytes(bytesOf(word));
        }
        return text.append(in(charset, run.toByteArray()))
                .append(header, end, header.length())
                .toString();
    }

    private static byte[] bytesOf(Matcher word) {
        byte[] written = word.group(3).getBytes(UTF_8);
        try {
            return word.group(2).equalsIgnoreCase("b")
                    ? Base64.getMimeDecoder().decode(written)
                    : MimeUtility.decode(
                                    new ByteArrayInputStream(
                                            word.group(3).replace("_", "=20").getBytes(UTF_8)),
                                    "quoted-printable")
                            .readAllBytes();
        } catch (IllegalArgumentException | IOException | MessagingException malformed) {
            return written;
        }
    }

    private static String in(String charset, byte[] bytes) {
        return isTrusted(charset) ? new String(bytes, Charset.forName(charset)) : guessed(bytes);
    }

    /** Mail programs state Latin-1, ASCII or UTF-8 for whatever they send, so there the bytes decide. */
    static boolean isTrusted(String charset) {
        return charset.matches("(?i)(?!.*(ascii|8859-1$|utf-?8))[a-z\\d][\\w-]*") && Charset.isSupported(charset);
    }
}
