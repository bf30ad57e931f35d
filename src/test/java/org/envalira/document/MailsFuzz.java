package org.envalira.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the bytes, a mail is read or refused. Not part of the usual tests: see docs/contributing.md. */
class MailsFuzz {
    static Stream<byte[]> seeds() throws IOException {
        return Stream.of(
                Mails.signed("Tilted."),
                Mails.winmail("tilt.csv", "Pas;4"),
                Mails.outlook("smime.p7m", Mails.signed("Tilted.")),
                Mails.RTF.getBytes(StandardCharsets.ISO_8859_1),
                Mails.of("=?UTF-8?Q?Relev=C3?= =?utf-8?B?qQ==?=", "text/plain", new byte[1]),
                "<ol><li><s>a</s><table><tr><td rowspan=2>b<tr><td colspan=3>c\nBEGIN:VEVENT\nDTSTART;TZID=Paris:20261117T143500\nLOCATION:Pas"
                        .getBytes(StandardCharsets.ISO_8859_1));
    }

    /** The parsers of text are called by themselves too, since the mail's reader turns any failure of theirs into a refusal. */
    @MethodSource("seeds")
    @FuzzTest(maxDuration = "3m")
    void aMailIsReadOrRefused(byte[] sent) {
        byte[] file = sent == null ? new byte[0] : sent;
        String text = new String(file, StandardCharsets.ISO_8859_1);
        assertThat(Stream.of(RtfText.of(text), Invitation.of(text), HtmlText.of(text), MailHeaders.of(text)))
                .allMatch(read -> read.length() <= 100 * (file.length + 1));
        try {
            new MailBody().addFile(file.length % 2 == 0 ? "smime.p7m" : "winmail.dat", file);
            assertThat(SavedMail.read(Upload.of("mail", file)).files()).hasSizeLessThanOrEqualTo(SavedMail.MOST_FILES);
        } catch (Refusal refusal) {
            assertThat(refusal.kind()).isIn(Refusal.Kind.INVALID, Refusal.Kind.TOO_LARGE);
        }
    }
}
