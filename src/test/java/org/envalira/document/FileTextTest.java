package org.envalira.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDTextField;
import org.envalira.input.Upload;
import org.envalira.parsing.SearchWords;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.Test;

class FileTextTest {
    private static List<String> words(byte[] file) {
        return SearchWords.of(FileText.of(Upload.of("file", file)));
    }

    private static byte[] pdf(PDDocument document, Consumer<PDPage> fill) throws IOException {
        PDPage page = new PDPage();
        document.addPage(page);
        fill.accept(page);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }

    private static byte[] pdfShowing(String operators) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDStream content =
                    new PDStream(document, new ByteArrayInputStream(operators.getBytes(UTF_8)), COSName.FLATE_DECODE);
            return pdf(document, page -> {
                page.setResources(new PDResources());
                page.getResources().put(COSName.getPDFName("F"), new PDType1Font(Standard14Fonts.FontName.HELVETICA));
                page.setContents(content);
            });
        }
    }

    @Test
    void aPdfGivesItsWords() throws IOException {
        assertThat(words(pdfShowing("BT /F 12 Tf (Tilted mast) Tj ET"))).containsExactly("tilted", "mast");
    }

    @Test
    void aPdfThatUnpacksPastTheLimitIsNotOpened() throws IOException {
        assertThat(words(pdfShowing("BT /F 12 Tf (mast) Tj ET" + " ".repeat(101 << 20))))
                .isEmpty();
    }

    @Test
    void aWordIsWholeThoughItsFontChanges() {
        String document =
                "<w:document><w:p><w:r><w:t>Til</w:t></w:r><w:r><w:t>ted</w:t></w:r></w:p><w:p><w:r><w:t>mast</w:t></w:r></w:p></w:document>";

        assertThat(words(SavedFiles.zip(Map.of(
                        "word/document.xml",
                        document.getBytes(UTF_8),
                        "word/styles.xml",
                        "<s>Heading</s>".getBytes(UTF_8)))))
                .containsExactly("tilted", "mast");
    }

    @Test
    void everyKindOfSpreadsheetAndTextGivesItsCells() {
        String table = "site,état\nCrête,réglé\n";

        assertThat(List.of(
                        SavedFiles.workbook(table),
                        SavedFiles.oldWorkbook(table),
                        SavedFiles.openDocument(table),
                        table.getBytes(StandardCharsets.UTF_16),
                        table.getBytes(StandardCharsets.ISO_8859_1)))
                .allSatisfy(file -> assertThat(words(file)).contains("crete", "regle"));
    }

    @Test
    void otherFilesGiveNone() {
        assertThat(List.of("\0\0binary words", "%PDF-1.4 cut", "PK\3\4"))
                .allSatisfy(file -> assertThat(words(file.getBytes(UTF_8))).isEmpty());
    }

    @Test
    void aPageOfEndlessOperandsIsLeftOut() throws IOException {
        assertThat(words(pdfShowing("BT /F 12 Tf (mast) Tj ET" + "[]".repeat(2 << 20))))
                .isEmpty();
    }

    @Test
    void aLongPdfGivesItsFirstFiveHundredPages() throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDResources fonts = new PDResources();
            fonts.put(COSName.getPDFName("F"), new PDType1Font(Standard14Fonts.FontName.HELVETICA));
            for (int number = 1; number <= 501; number++) {
                PDPage page = new PDPage();
                page.setResources(fonts);
                page.setContents(new PDStream(
                        document,
                        new ByteArrayInputStream(("BT /F 12 Tf (page" + number + ") Tj ET").getBytes(UTF_8))));
                document.addPage(page);
            }

            assertThat(FileText.of(Upload.of("long.pdf", pdf(document, last -> {}))))
                    .contains("page1", "page500")
                    .doesNotContain("page501");
        }
    }

    @Test
    void aWordThatIsHyphenatedIsFoundWholeEvenBehindStrayBytes() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
        file.writeBytes(pdfShowing("BT /F 12 Tf 14 TL 72 720 Td (Le brouil-) Tj T* (lage) Tj ET"));
        assertThat(words(file.toByteArray())).contains("brouillage");
    }

    @Test
    void whatWasFilledIntoAFormIsFound() throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDAcroForm form = new PDAcroForm(document);
            PDTextField field = new PDTextField(form);
            field.getCOSObject().setString(COSName.V, "Puymorens");
            form.getFields().add(field);
            document.getDocumentCatalog().setAcroForm(form);
            assertThat(words(pdf(document, page -> {}))).contains("puymorens");
        }
    }
}
