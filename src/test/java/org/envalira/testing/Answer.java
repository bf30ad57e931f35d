package org.envalira.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the server said. */
public record Answer(int status, HttpHeaders headers, byte[] body) {
    public String text() {
        return new String(body, UTF_8);
    }

    /** The words of a PDF, and of the files in an archive or a workbook. */
    public String words() {
        try {
            return wordsOf(body);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String wordsOf(byte[] file) throws IOException {
        String text = new String(file, UTF_8);
        if (text.startsWith("%PDF")) {
            try (PDDocument pdf = Loader.loadPDF(file)) {
                return pdf.getDocumentInformation().getTitle() + "\n" + new PDFTextStripper().getText(pdf);
            }
        }
        if (!text.startsWith("PK")) {
            return text;
        }
        StringBuilder all = new StringBuilder();
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            for (ZipArchiveEntry member : Collections.list(zip.getEntries())) {
                all.append(member.getName())
                        .append('\n')
                        .append(wordsOf(zip.getInputStream(member).readAllBytes()))
                        .append('\n');
            }
        }
        return all.toString();
    }

    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(body);
    }

    public Answer has(int expected) {
        assertThat(status).as("the status of %s", text()).isEqualTo(expected);
        return this;
    }

    public JsonNode expect(int expected) {
        return has(expected).json();
    }

    /** The fields that a 422 names. */
    public List<String> faults() {
        return Json.column(expect(422).get("errors"), "field");
    }
}
