package org.envalira.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.InternetHeaders;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.text.PDFTextStripper;
import tools.jackson.databind.JsonNode;

/** E-mails as a correspondent writes them, and drafts as it opens them. */
public final class Letters {
    private Letters() {}

    /** Files are given as name, bytes, name, bytes. */
    public static byte[] mail(String from, String day, String subject, String text, Object... files) {
        StringBuilder mail = new StringBuilder("""
                From: Somebody <%s>
                Subject: %s
                Date: %s
                Message-ID: <%s@mail.example>
                Content-Type: multipart/mixed; boundary=part

                --part
                Content-Type: text/plain; charset=UTF-8

                %s
                """.formatted(
                        from,
                        subject,
                        DateTimeFormatter.RFC_1123_DATE_TIME.format(
                                LocalDate.parse(day).atTime(9, 0).atOffset(ZoneOffset.UTC)),
                        UUID.randomUUID(),
                        text));
        Caller.fields(files)
                .forEach((name, bytes) ->
                        mail.append("""
                --part
                Content-Type: application/octet-stream
                Content-Disposition: attachment; filename="%s"
                Content-Transfer-Encoding: base64

                %s
                """.formatted(name, Base64.getMimeEncoder().encodeToString((byte[]) bytes))));
        return (mail + "--part--\n").getBytes(UTF_8);
    }

    public static Answer post(Caller caller, String path, byte[] mail, Object... fields) {
        MultipartBody body = new MultipartBody();
        for (int i = 0; i < fields.length; i += 2) {
            body.field((String) fields[i], fields[i + 1]);
        }
        return body.part("name=\"mail\"; filename=\"letter.eml\"", mail).post(caller, path);
    }

    /** Writes the letter that is proposed, and opens it. */
    public static Draft draft(Caller writer, String reference, String to, Object... fields) {
        JsonNode written = writer.post(
                        "/complaints/" + reference + "/letters",
                        Stream.concat(Stream.of("to", to), Arrays.stream(fields))
                                .toArray())
                .expect(201);
        String path = "/letters/" + written.get("id").asString();
        return Draft.of(path, written, writer.get(path + ".eml").has(200).body());
    }

    /**
     * A letter, opened with its password.
     *
     * @param written what the API said of it
     * @param pages the dossier's words
     * @param files inside the dossier, by name
     */
    public record Draft(
            String path,
            JsonNode written,
            InternetHeaders headers,
            String subject,
            String text,
            byte[] pdf,
            String pages,
            Map<String, byte[]> files) {
        static Draft of(String path, JsonNode written, byte[] bytes) {
            try {
                MimeMessage mail = new MimeMessage(null, new ByteArrayInputStream(bytes));
                Multipart parts = (Multipart) mail.getContent();
                assertThat(parts.getCount()).as("a text and one attachment").isEqualTo(2);
                byte[] pdf = parts.getBodyPart(1).getInputStream().readAllBytes();
                try (PDDocument dossier =
                        Loader.loadPDF(pdf, written.path("password").asString(""))) {
                    return new Draft(
                            path,
                            written,
                            new InternetHeaders(new ByteArrayInputStream(bytes)),
                            mail.getSubject(),
                            (String) parts.getBodyPart(0).getContent(),
                            pdf,
                            new PDFTextStripper().getText(dossier),
                            filesIn(dossier));
                }
            } catch (MessagingException | IOException failure) {
                throw new IllegalStateException(failure);
            }
        }

        private static Map<String, byte[]> filesIn(PDDocument dossier) throws IOException {
            Map<String, byte[]> files = new TreeMap<>();
            PDDocumentNameDictionary names = dossier.getDocumentCatalog().getNames();
            if (names != null && names.getEmbeddedFiles() != null) {
                for (PDComplexFileSpecification file :
                        names.getEmbeddedFiles().getNames().values()) {
                    files.put(file.getFileUnicode(), file.getEmbeddedFile().toByteArray());
                }
            }
            return files;
        }

        /** What anybody reads who gets hold of the e-mail. */
        public String inClear() {
            return Collections.list(headers.getAllHeaderLines()) + subject + text + new String(pdf, ISO_8859_1);
        }

        /** What the password opens. */
        public String underPassword() {
            return pages
                    + files.keySet()
                    + files.values().stream()
                            .map(file -> new String(file, UTF_8))
                            .toList();
        }
    }
}
