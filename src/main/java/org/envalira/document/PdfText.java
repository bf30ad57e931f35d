package org.envalira.document;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.envalira.table.container.Allowance;

/** The text of a PDF's first pages. A scan has none. */
final class PdfText extends PDFTextStripper {
    private static final int MOST_PAGES = 500;
    private static final int MOST_OPERATORS = 5_000_000;
    private static final int MOST_CHARACTERS_ON_A_PAGE = 100_000;
    private static final int DICTIONARY_LENGTH = 400;
    private static final Pattern STREAM = Pattern.compile("(?<!end)stream\\r?\\n");

    private int operators;
    private int charactersOnPage;

    private PdfText() {}

    static void read(byte[] file, StringBuilder text) throws IOException {
        weigh(file);
        try (PDDocument document = Loader.loadPDF(file)) {
            PdfText stripper = new PdfText();
            for (int page = 1;
                    page <= Math.min(MOST_PAGES, document.getNumberOfPages())
                            && text.length() < FileText.MOST_CHARACTERS;
                    page++) {
                stripper.charactersOnPage = 0;
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                text.append(stripper.getText(document));
            }
        }
    }

    /** The library unpacks fonts and tables of objects into memory, whatever their size. Pictures it leaves packed. */
    private static void weigh(byte[] file) throws IOException {
        Allowance allowance = new Allowance(FileText.MOST_UNPACKED_MEGABYTES, "file.unpacks-too-large");
        String raw = new String(file, StandardCharsets.ISO_8859_1);
        for (Matcher stream = STREAM.matcher(raw); stream.find(); ) {
            if (!raw.substring(Math.max(0, stream.start() - DICTIONARY_LENGTH), stream.start())
                    .matches("(?s).*/Subtype\\s*/Image(?!.*endobj).*")) {
                try (InputStream unpacked = new InflaterInputStream(
                        new ByteArrayInputStream(file, stream.end(), file.length - stream.end()))) {
                    allowance.spentOn(unpacked).transferTo(OutputStream.nullOutputStream());
                } catch (ZipException | EOFException notDeflated) {
                    // It is then no larger than it looks.
                }
            }
        }
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        if (++operators > MOST_OPERATORS) {
            throw new CancellationException();
        }
        super.processOperator(operator, operands);
    }

    @Override
    protected void processTextPosition(TextPosition character) {
        if (++charactersOnPage > MOST_CHARACTERS_ON_A_PAGE) {
            throw new CancellationException();
        }
        super.processTextPosition(character);
    }
}
