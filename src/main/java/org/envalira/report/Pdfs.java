package org.envalira.report;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.DefaultObjectDrawerFactory;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.envalira.agreement.Versions;
import org.envalira.language.Words;
import org.envalira.sitecheck.Explanations;
import org.envalira.sitecheck.verdict.Assessor;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/** Lays a template out as a PDF. It fetches nothing, and needs no font of the server's. */
@Component
@RequiredArgsConstructor
class Pdfs {
    private static final String FONT = "Liberation Sans";
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cs}\\uFFFE\\uFFFF\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");

    private final ITemplateEngine templates;
    private final Words words;
    private final Explanations explanations;
    private final Versions versions;
    private final Assessor assessor;

    byte[] render(String template, Dossier dossier, String text) {
        // Its warnings quote the text that it could not fit.
        XRLog.setLoggingEnabled(false);
        Figures figures = new Figures(versions, assessor);
        String page = templates.process(
                template,
                new Context(
                        LocaleContextHolder.getLocale(),
                        Map.of(
                                "d",
                                dossier,
                                "c",
                                dossier.complaint(),
                                "w",
                                words,
                                "explain",
                                explanations,
                                "figures",
                                figures,
                                "typed",
                                text)));
        DefaultObjectDrawerFactory drawers = new DefaultObjectDrawerFactory();
        drawers.registerDrawer("figure", figures);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.useObjectDrawerFactory(drawers)
                .useExternalResourceAccessControl(
                        (address, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                .useReplacementText("□")
                .withProducer("Envalira")
                .withHtmlContent(NOT_XML.matcher(page).replaceAll("□"), null)
                .toStream(pdf);
        try (PDDocument document = new PDDocument()) {
            builder.usePDDocument(document)
                    .useFont(font(document, "Regular"), FONT, 400, BaseRendererBuilder.FontStyle.NORMAL, true)
                    .useFont(font(document, "Bold"), FONT, 700, BaseRendererBuilder.FontStyle.NORMAL, true)
                    .run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return pdf.toByteArray();
    }

    /** Without ligatures: the layout does not reckon with them, and looking for them takes half of a PDF's time. */
    private static PDFontSupplier font(PDDocument document, String weight) throws IOException {
        TrueTypeFont font = new TTFParser()
                .parse(new RandomAccessReadBuffer(
                        new ClassPathResource("liberation/LiberationSans-" + weight + ".ttf").getContentAsByteArray()));
        font.setEnableGsub(false);
        return new PDFontSupplier(PDType0Font.load(document, font, true));
    }
}
