package org.envalira.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.envalira.input.Upload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a person sees in a mail program is what is read. */
class MailsAsSeenTest {
    private static SavedMail read(byte[] file) {
        return SavedMail.read(Upload.of("mail.eml", file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            We will <s>not</s> tilt | We will ~~not~~ tilt
            <span style="text-decoration: line-through">4 <del>dB</del></span> 6 | ~~4 dB~~ 6
            <ol start=3><li>Tilt<ol type=a><li>By 4</ol><li><p>Power</p></ol> | 3. Tilt/a. By 4/4. Power
            <table><tr><td rowspan=2>Pas<td>120<tr><td>240<tr><td colspan=2>All<td>9</table> | Pas>120/>240/All>>9
            """)
    void formattingThatCarriesMeaningIsKept(String html, String text) {
        assertThat(read(Mails.of("text/html", html))
                        .text()
                        .strip()
                        .replaceAll("\n+", "/")
                        .replace('\t', '>'))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=?UTF-8?Q?Relev=C3?=\r\n =?utf-8?B?qQ==?= =?ISO-8859-15?Q?_l?==?iso-8859-1?Q?=92an?=",
                "Relevé l\u0092an",
                "RelevÃ© lâ\u0080\u0099an"
            })
    void aSubjectKeepsItsAccents(String written) {
        assertThat(read(Mails.of(written, "text/plain", new byte[1])).subject()).isEqualTo("Relevé l’an");
    }

    @Test
    void anEncodingThatIsSpeltWronglyIsRead() {
        assertThat(read("From: a@b.example\nContent-Transfer-Encoding: 8-bit\n\nRelevé".getBytes(ISO_8859_1))
                        .text())
                .isEqualTo("Relevé");
    }

    @Test
    void aSignedMailGivesItsText() throws IOException {
        assertThat(read(Mails.of("S", "application/pkcs7-mime", Mails.signed("The antenna is tilted."))))
                .extracting(SavedMail::text, SavedMail::caveats, SavedMail::files)
                .containsExactly("The antenna is tilted.", List.of(SavedMail.Caveat.SIGNED), List.of());
    }

    @Test
    void soDoesOneThatOutlookSaved() throws IOException {
        assertThat(read(Mails.outlook("smime.p7m", Mails.signed("The antenna is tilted.")))
                        .text())
                .endsWith("The antenna is tilted.");
    }

    @Test
    void anEnvelopeThatCannotBeOpenedIsKeptAndSaid() {
        SavedMail mail = read(Mails.of("application/pkcs7-mime", "0\u0003\u0002\u0001\u0001"));
        assertThat(mail.caveats()).containsExactly(SavedMail.Caveat.PARTLY_READ);
        assertThat(mail.files()).extracting(Upload::name).containsExactly("smime.p7m");
    }

    @Test
    void winmailGivesItsFiles() {
        assertThat(read(Mails.of("S", "application/ms-tnef; name=winmail.dat", Mails.winmail("tilt.csv", "Pas;4")))
                        .files())
                .extracting(Upload::name, Upload::size)
                .containsExactly(tuple("tilt.csv", 5L));
    }

    @Test
    void aBodyInRtfAloneIsRead() throws IOException {
        assertThat(read(Mails.outlook("a.txt", new byte[1])).text()).isEqualTo("Le relevé ~~n’~~est là.\nPas\t4");
    }

    @Test
    void anInvitationGivesItsTimeAndPlace() {
        SavedMail mail = read(
                Mails.of(
                        "text/calendar",
                        "BEGIN:VTIMEZONE\nDTSTART:16010101T030000\nEND:VTIMEZONE\nBEGIN:VEVENT\nDTSTART;TZID=\"(UTC+01:00) Paris\":20261117T143500\nLOCATION:Pas\\, cus\n toms\n"));
        assertThat(mail.text()).isEqualTo("2026-11-17 14:35 ((UTC+01:00) Paris)\nPas, customs");
        assertThat(mail.files()).extracting(Upload::name).containsExactly("1.ics");
    }

    @Test
    void searchFollowsMailsInsideMailsThreeDeep() {
        byte[] mail = Mails.of("text/plain", "innermost");
        List<Boolean> found = new ArrayList<>();
        for (int depth = 1; depth <= 4; depth++) {
            mail = Mails.of("Fwd", "application/octet-stream; name=fwd.eml", mail);
            found.add(FileText.of(Upload.of("mail.eml", mail)).contains("innermost"));
        }
        assertThat(found).containsExactly(true, true, true, false);
    }
}
