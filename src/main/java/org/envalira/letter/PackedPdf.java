package org.envalira.letter;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.envalira.input.Download;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StreamUtils;

/** Puts files inside a PDF, and the whole under AES-256. */
final class PackedPdf {
    private static final int KEY_BITS = 256;

    private PackedPdf() {}

    static byte[] of(byte[] pages, Map<String, Download> files, @Nullable String password) {
        try (PDDocument pdf = Loader.loadPDF(pages)) {
            if (!files.isEmpty()) {
                embed(pdf, files);
            }
            if (password != null) {
                StandardProtectionPolicy policy =
                        new StandardProtectionPolicy(password, password, new AccessPermission());
                policy.setEncryptionKeyLength(KEY_BITS);
                pdf.protect(policy);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // Each object then has its own line in the file's table, which is what every reader can follow.
            pdf.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void embed(PDDocument pdf, Map<String, Download> files) throws IOException {
        Map<String, PDComplexFileSpecification> byName = new TreeMap<>();
        for (Map.Entry<String, Download> file : files.entrySet()) {
            PDStream stream = new PDStream(pdf);
            CountingOutputStream target = new CountingOutputStream(stream.createOutputStream(COSName.FLATE_DECODE));
            try (target) {
                file.getValue().body().writeTo(StreamUtils.nonClosing(target));
            }
            stream.getCOSObject().setItem(COSName.TYPE, COSName.EMBEDDED_FILE);
            PDEmbeddedFile embedded = new PDEmbeddedFile(stream.getCOSObject());
            embedded.setSize(target.getCount());
            PDComplexFileSpecification specification = new PDComplexFileSpecification();
            specification.setFile(file.getKey().replaceAll("[^ -~]", "_"));
            specification.setFileUnicode(file.getKey());
            specification.setEmbeddedFile(embedded);
            byName.put(requireNonNull(specification.getFile()), specification);
        }
        PDEmbeddedFilesNameTreeNode tree = new PDEmbeddedFilesNameTreeNode();
        tree.setNames(byName);
        PDDocumentNameDictionary names = new PDDocumentNameDictionary(pdf.getDocumentCatalog());
        names.setEmbeddedFiles(tree);
        pdf.getDocumentCatalog().setNames(names);
        pdf.getDocumentCatalog().setPageMode(PageMode.USE_ATTACHMENTS);
    }
}
