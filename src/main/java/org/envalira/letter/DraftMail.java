package org.envalira.letter;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.PreencodedMimeBodyPart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.codec.binary.Base64InputStream;
import org.envalira.input.Upload;

/** An e-mail as a file that a mail program opens ready to send. That program adds the sender, the date and the id. */
final class DraftMail {
    /** So that an encoded word stays within its 75 characters. */
    private static final Pattern SOME_LETTERS = Pattern.compile(".{1,11}");

    private static final int LINE = 76;

    private DraftMail() {}

    /** The files are encoded as the mail is read, so that a large one is never in memory. */
    static Upload.Content of(List<String> addresses, String subject, String text, List<Upload> files) {
        String gap = UUID.randomUUID().toString();
        String[] around = new String(withGaps(addresses, subject, text, files, gap), UTF_8).split(gap, -1);
        return () -> {
            List<InputStream> pieces = new ArrayList<>();
            for (int place = 0; place < around.length; place++) {
                pieces.add(new ByteArrayInputStream(around[place].getBytes(UTF_8)));
                if (place < files.size()) {
                    pieces.add(new BufferedInputStream(Base64InputStream.builder()
                            .setInputStream(files.get(place).open())
                            .setEncode(true)
                            .setBaseNCodec(org.apache.commons.codec.binary.Base64.builder()
                                    .setLineLength(LINE)
                                    .get())
                            .get()));
                }
            }
            return new SequenceInputStream(Collections.enumeration(pieces));
        };
    }

    private static byte[] withGaps(
            List<String> addresses, String subject, String text, List<Upload> files, String gap) {
        try {
            MimeMessage mail = new MimeMessage(Session.getInstance(new Properties())) {
                @Override
                protected void updateMessageID() {}
            };
            mail.setHeader("X-Unsent", "1");
            for (String address : addresses) {
                mail.addRecipient(Message.RecipientType.TO, new InternetAddress(address, true));
            }
            String line = subject.replaceAll("[\\s\\p{Cc}\\u2028\\u2029]+", " ").strip();
            if (line.contains("=?")) {
                // The library would leave that as it is, and a reader would take it for an encoded word.
                mail.setHeader("Subject", encoded(line));
            } else {
                mail.setSubject(line, "UTF-8");
            }
            MimeBodyPart words = new MimeBodyPart();
            words.setText(text.replaceAll("\\R", "\r\n"), "UTF-8");
            MimeMultipart parts = new MimeMultipart(words);
            for (Upload file : files) {
                MimeBodyPart part = new PreencodedMimeBodyPart("base64");
                part.setDataHandler(new DataHandler(new ByteArrayDataSource(
                        gap.getBytes(UTF_8),
                        file.name().endsWith(".pdf") ? "application/pdf" : "application/octet-stream")));
                part.setFileName(file.name());
                parts.addBodyPart(part);
            }
            mail.setContent(parts);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            mail.writeTo(bytes, new String[] {"Date"});
            return bytes.toByteArray();
        } catch (MessagingException | IOException failure) {
            throw new IllegalStateException("A draft could not be written", failure);
        }
    }

    private static String encoded(String line) {
        return SOME_LETTERS
                .matcher(line)
                .results()
                .map(some -> "=?UTF-8?B?"
                        + Base64.getEncoder().encodeToString(some.group().getBytes(UTF_8)) + "?=")
                .collect(Collectors.joining("\r\n "));
    }

    /** The bare addresses in a list as people type it. Empty if any of them is none. */
    static Optional<List<String>> addressesIn(String typed) {
        try {
            InternetAddress[] all = InternetAddress.parse(typed.replace(';', ','), true);
            return Optional.of(Arrays.stream(all)
                            .map(InternetAddress::getAddress)
                            .distinct()
                            .toList())
                    .filter(addresses -> !addresses.isEmpty()
                            && addresses.stream()
                                    .allMatch(
                                            address -> address.matches("[!-~&&[^@\"]]+@[!-~&&[^@]]+\\.[!-~&&[^@]]+")));
        } catch (AddressException malformed) {
            return Optional.empty();
        }
    }
}
