package org.envalira.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.envalira.input.Upload;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.Test;

class SavedMailTest {
    @Test
    void aMailGivesItsHeadingItsRichestTextAndItsFiles() {
        SavedMail mail = SavedMail.read(Upload.of("mail.eml", """
            From: =?UTF-8?Q?Servei_t=C3=A8cnic?= <desk@x.example>
            Subject: Interferències
            Date: Tue, 03 Nov 2026 10:00:00 +0100
            Content-Type: multipart/mixed; boundary=a

            --a
            Content-Type: multipart/alternative; boundary=b

            --b

            plain
            --b
            Content-Type: text/html; charset=iso-8859-1
            Content-Transfer-Encoding: quoted-printable

            <p>Relev=E9</p><script>no</script><table><tr><td><p>PCI</p></td><td><p>17</p></td></tr></table>
            --b--
            --a
            Content-Type: text/plain
            Content-Disposition: attachment; filename*=utf-8''pl%C3%A0nol.txt

            80
            --a--
            """.getBytes(UTF_8)));

        assertThat(List.of(
                        mail.from(),
                        mail.subject(),
                        mail.sent().toString(),
                        mail.text().strip()))
                .containsExactly(
                        "Servei tècnic <desk@x.example>",
                        "Interferències",
                        "2026-11-03T09:00:00Z",
                        "Relevé\n\nPCI\t17");
        assertThat(mail.files()).extracting(Upload::name, Upload::size).containsExactly(tuple("plànol.txt", 2L));
    }

    @Test
    void outlooksFileGivesTheSame() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            DirectoryEntry attachment = file.getRoot().createDirectory("__attach_version1.0_#00000000");
            for (Map.Entry<String, String> property : Map.of(
                            "0037", "Brouillage", "0C1A", "Desk", "1000", "Relevé", "3707", "plan.txt")
                    .entrySet()) {
                (property.getKey().equals("3707") ? attachment : file.getRoot())
                        .createDocument(
                                "__substg1.0_" + property.getKey() + "001F",
                                new ByteArrayInputStream(property.getValue().getBytes(StandardCharsets.UTF_16LE)));
            }
            attachment.createDocument("__substg1.0_37010102", new ByteArrayInputStream(new byte[2]));
            file.writeFilesystem(bytes);
        }
        SavedMail mail = SavedMail.read(Upload.of("mail.msg", bytes.toByteArray()));

        assertThat(List.of(mail.from(), mail.subject(), mail.text())).containsExactly("Desk", "Brouillage", "Relevé");
        assertThat(mail.files()).extracting(Upload::name, Upload::size).containsExactly(tuple("plan.txt", 2L));
    }

    @Test
    void anyOtherFileIsRefused() {
        assertThat(List.of("Dear colleague,".getBytes(UTF_8), new byte[0], SavedFiles.oldWorkbook("a")))
                .allSatisfy(file -> assertThatThrownBy(() -> SavedMail.read(Upload.of("file", file)))
                        .hasMessage("saved-mail.unreadable"));
    }

    private static SavedMail mixed(String parts) {
        return SavedMail.read(Upload.of(
                "mail.eml",
                ("\uFEFFFrom: desk@x.example\nContent-Type: multipart/mixed; boundary=a\n\n" + parts + "--a--\n")
                        .getBytes(UTF_8)));
    }

    @Test
    void aNameThatIsNeitherQuotedNorEncodedIsRead() {
        SavedMail mail = mixed(
                "--a\nContent-Type: image/png; name=été final.png\nContent-Disposition: attachment; filename=été final.png\n\n1\n");
        assertThat(List.of(mail.from(), mail.files().get(0).name())).containsExactly("desk@x.example", "été final.png");
    }

    @Test
    void htmlKeepsItsLinesAndRows() {
        assertThat(mixed(
                                "--a\nContent-Type: text/html\n\n<div>one</div>two<pre>17  -80\n18  -90</pre><table><tr><td><div>a</div><td><div>b</div></table>\n")
                        .text()
                        .strip())
                .isEqualTo("one\ntwo\n17  -80\n18  -90\n\na\tb");
    }

    @Test
    void aMailOfEndlessPartsIsRefused() {
        assertThatThrownBy(() -> mixed("--a\n\nx\n".repeat(3000))).hasMessage("saved-mail.too-many-parts");
    }

    @Test
    void aLineOfDashesIsNoPart() {
        assertThat(mixed("--a\n\n" + "-- measured --\n".repeat(3000)).text()).hasLineCount(3000);
    }

    @Test
    void aQuotedNameIsTakenWhole() {
        assertThat(mixed("--a\nContent-Disposition: attachment; filename=\"a \\\"b\\\"; name=c.txt\"\n\n1\n")
                        .files())
                .extracting(Upload::name)
                .containsExactly("a \"b\"; name=c.txt");
    }

    @Test
    void aTextThatIsReadOnlyInPartSaysSo() {
        SavedMail mail =
                mixed("--a\nContent-Type: text/html\n\nstart<!--" + "x".repeat(SavedMail.MOST_CHARACTERS) + "-->end\n");

        assertThat(List.of(
                        mail.text(),
                        mail.caveats().contains(SavedMail.Caveat.CUT),
                        !mixed("--a\n\nshort\n").caveats().isEmpty()))
                .containsExactly("start", true, false);
    }

    @Test
    void aHeaderWithoutEndIsRefused() {
        assertThatThrownBy(() -> mixed("--a\n" + "a: b\n".repeat(300_000) + "\ntext\n"))
                .hasMessage("saved-mail.unreadable");
    }

    @Test
    void aLinkGivesItsAddressUnlessItSpellsItOut() {
        assertThat(
                        HtmlText.of(
                                "<a href='https://x.example/a'>plan</a> <a href='https://x.example'> <b>https://x.example</b></a>"))
                .isEqualTo("plan (https://x.example/a)  https://x.example");
    }
}
