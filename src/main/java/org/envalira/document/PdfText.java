package org.envalira.document;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferOverflowException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.output.StringBuilderWriter;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDField;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.envalira.input.Upload;
import org.envalira.table.container.Allowance;

/** The text of a PDF's first pages, and of its form. A scan has none, and a page that is a very detailed drawing is left out. */
final class PdfText extends PDFTextStripper {
    private static final int MOST_PAGES = 500;
    private static final int MOST_OPERATORS = 5_000_000;
    private static final int MOST_CHARACTERS_ON_A_PAGE = 100_000;
    private static final int DICTIONARY_LENGTH = 400;

    /** Of drawing instructions. The library holds all that comes before an operator, at up to 50 times its size. */
    private static final int MOST_MEGABYTES_ON_A_PAGE = 2;

    private static final Pattern HYPHENATED =
            Pattern.compile("(?<![\\p{L}\\d])([\\p{L}\\d]{1,40}+)[-\\u00AD\\u2010]\\h*+\\R\\h*+([\\p{L}\\d]{1,40}+)");
    private static final Pattern STREAM = Pattern.compile("(?<!end)stream\\r?\\n");

    private final StringBuilder text;
    private int pages;
    private int operators;
    private int charactersOnPage;
    private long bytesOnPage;

    private PdfText(StringBuilder text) {
        this.text = text;
    }

    /** Throws where it stops early; the text until then has been added. */
    static void read(byte[] file, StringBuilder text) throws IOException {
        weigh(file);
        int start = text.length();
        try (PDDocument document = Loader.loadPDF(file)) {
            addFields(document, text);
            new PdfText(text).writeText(document, new StringBuilderWriter(text));
        } finally {
            // Whether a hyphen at a line's end belongs to the word cannot be told, so the word is given both ways.
            HYPHENATED
                    .matcher(text.substring(start))
                    .results()
                    .forEach(word -> text.append(' ').append(word.group(1)).append(word.group(2)));
        }
    }

    /** What was filled into a form is not among its pages' contents. */
    private static void addFields(PDDocument document, StringBuilder text) {
        PDAcroForm form = document.getDocumentCatalog().getAcroForm(null);
        if (form != null) {
            for (PDField field : form.getFieldTree()) {
                // A value can also be a packed stream of any size, which is left out.
                if (text.length() < FileText.MOST_CHARACTERS
                        && field.getCOSObject().getDictionaryObject(COSName.V) instanceof COSString value) {
                    text.append(value.getString()).append(' ');
                }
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
    public void processPage(PDPage page) throws IOException {
        if (++pages > MOST_PAGES || text.length() >= FileText.MOST_CHARACTERS) {
            throw new CancellationException();
        }
        charactersOnPage = 0;
        bytesOnPage = 0;
        for (Iterator<PDStream> contents = page.getContentStreams(); contents.hasNext(); ) {
            weigh(contents.next().getCOSObject());
        }
        if (bytesOnPage <= MOST_MEGABYTES_ON_A_PAGE * Upload.MEGABYTE) {
            super.processPage(page);
        }
    }

    @Override
    public void showForm(PDFormXObject form) throws IOException {
        if (fits(form)) {
            super.showForm(form);
        }
    }

    @Override
    public void showTransparencyGroup(PDTransparencyGroup form) throws IOException {
        if (fits(form)) {
            super.showTransparencyGroup(form);
        }
    }

    private boolean fits(PDFormXObject form) throws IOException {
        return bytesOnPage <= MOST_MEGABYTES_ON_A_PAGE * Upload.MEGABYTE
                && weigh(form.getCOSObject()) <= MOST_MEGABYTES_ON_A_PAGE * Upload.MEGABYTE;
    }

    /** Unpacks it filter by filter, no further than a page may go. Gives the page's bytes so far. */
    private long weigh(COSStream stream) throws IOException {
        List<COSName> filters = new PDStream(stream).getFilters();
        byte[] bytes;
        try (InputStream raw = stream.createRawInputStream()) {
            bytes = raw.readAllBytes();
        }
        for (int i = 0; i < filters.size(); i++) {
            ByteArrayOutputStream unpacked = new ByteArrayOutputStream();
            try {
                FilterFactory.INSTANCE
                        .getFilter(filters.get(i))
                        .decode(
                                new ByteArrayInputStream(bytes),
                                new ThresholdingOutputStream(
                                        (int) (MOST_MEGABYTES_ON_A_PAGE * Upload.MEGABYTE),
                                        full -> {
                                            throw new BufferOverflowException();
                                        },
                                        open -> unpacked),
                                stream,
                                i);
            } catch (BufferOverflowException tooLarge) {
                bytesOnPage = Integer.MAX_VALUE;
                return bytesOnPage;
            }
            bytes = unpacked.toByteArray();
        }
        bytesOnPage += bytes.length;
        return bytesOnPage;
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
