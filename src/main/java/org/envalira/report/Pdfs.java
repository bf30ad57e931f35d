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
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.envalira.agreement.Versions;
import org.envalira.coordination.CoordinationView;
import org.envalira.directory.BorderView;
import org.envalira.directory.Organisation;
import org.envalira.language.Words;
import org.envalira.parsing.TextBlock;
import org.envalira.prediction.Prediction;
import org.envalira.sitecheck.Explanations;
import org.envalira.sitecheck.verdict.Assessor;
import org.envalira.terrain.Terrain;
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
    private static final String SIGNS = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\uFE00-\\uFE0F&&[^\\u00AD]]");

    /** Emoji that say yes or no, which must not both become a box. */
    private static final Map<String, String> STAND_INS =
            Map.of("✅", "✓", "❌", "✗", "❎", "✗", "👍", "✓", "👎", "✗", "❗", "!", "❓", "?");

    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cs}\\uFFFE\\uFFFF\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");

    private final ITemplateEngine templates;
    private final Words words;
    private final Explanations explanations;
    private final Versions versions;
    private final Assessor assessor;
    private final Terrain terrain;
    private final DossierStations stations;

    byte[] dossier(Dossier dossier) {
        DossierStations.Part masts = stations.of(dossier);
        return render(
                "dossier/dossier",
                words,
                Map.of(
                        "d",
                        dossier,
                        "masts",
                        masts,
                        "predictions",
                        stations.predict(dossier, masts),
                        "c",
                        dossier.complaint()));
    }

    byte[] coordination(
            CoordinationView one, Prediction prediction, Organisation maker, List<CoordinationView.MoveView> history) {
        return render(
                "dossier/coordination",
                words,
                Map.of("one", one, "prediction", prediction, "maker", maker, "history", history));
    }

    byte[] meeting(Organisation maker, BorderView border, LocalDate day, List<CaseProgress> open) {
        return render("dossier/meeting", words, Map.of("maker", maker, "border", border, "day", day, "open", open));
    }

    /** All its times are in UTC. */
    byte[] appendix(Dossier dossier, String action, ZoneId zone) {
        Words universal = words.inUtc();
        return render(
                "dossier/appendix",
                universal,
                Map.of(
                        "d",
                        dossier,
                        "c",
                        dossier.complaint(),
                        "masts",
                        stations.of(dossier),
                        "parts",
                        new Appendix(dossier, universal, explanations, zone).parts(),
                        "typed",
                        TextBlock.in(action)));
    }

    private byte[] render(String template, Words wording, Map<String, Object> values) {
        // Its warnings quote the text that it could not fit.
        XRLog.setLoggingEnabled(false);
        Figures figures = new Figures(versions, assessor, terrain.ground());
        Context context = new Context(LocaleContextHolder.getLocale(), values);
        context.setVariables(Map.of("w", wording, "explain", explanations, "figures", figures));
        String page = templates.process(template, context);
        DefaultObjectDrawerFactory drawers = new DefaultObjectDrawerFactory();
        drawers.registerDrawer("figure", figures);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.useObjectDrawerFactory(drawers)
                .useExternalResourceAccessControl(
                        (address, type) -> address.startsWith(Figures.JPEG),
                        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                .useExternalResourceAccessControl(
                        (address, type) -> address.startsWith(Figures.JPEG),
                        ExternalResourceControlPriority.RUN_AFTER_RESOLVING_URI)
                .useReplacementText("□")
                .useUnicodeLineBreaker(new LineBreaks())
                .withProducer("Envalira")
                .withHtmlContent(printable(page), null)
                .toStream(pdf);
        try (PDDocument document = new PDDocument()) {
            builder.usePDDocument(document)
                    .useFont(
                            font(document, "liberation/LiberationSans-Regular.ttf"),
                            FONT,
                            400,
                            BaseRendererBuilder.FontStyle.NORMAL,
                            true)
                    .useFont(
                            font(document, "liberation/LiberationSans-Bold.ttf"),
                            FONT,
                            700,
                            BaseRendererBuilder.FontStyle.NORMAL,
                            true)
                    .useFont(
                            () -> Pdfs.class.getResourceAsStream(SIGNS),
                            "DejaVu Sans",
                            400,
                            BaseRendererBuilder.FontStyle.NORMAL,
                            true)
                    .run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return pdf.toByteArray();
    }

    /** Letters are joined with their accents, since the layout does not place a mark. */
    private static String printable(String page) {
        String text = INVISIBLE
                .matcher(Normalizer.normalize(page, Normalizer.Form.NFC))
                .replaceAll("");
        for (Map.Entry<String, String> standIn : STAND_INS.entrySet()) {
            text = text.replace(standIn.getKey(), standIn.getValue());
        }
        return NOT_XML.matcher(text).replaceAll("□");
    }

    /** Without ligatures: the layout does not reckon with them, and looking for them takes half of a PDF's time. */
    private static PDFontSupplier font(PDDocument document, String path) throws IOException {
        TrueTypeFont font =
                new TTFParser().parse(new RandomAccessReadBuffer(new ClassPathResource(path).getContentAsByteArray()));
        font.setEnableGsub(false);
        return new PDFontSupplier(PDType0Font.load(document, font, true));
    }
}
