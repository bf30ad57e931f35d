package org.envalira.document;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.envalira.input.Download;
import org.envalira.input.Upload;

/** Draws a picture anew, smaller. Nothing of the file but its pixels reaches a browser. */
public final class Previews {
    private static final int LONGEST_SIDE = 1600;
    private static final int LONGEST_PRINTED_SIDE = 1000;
    private static final long MOST_PIXELS = 64_000_000;
    private static final int EXIF_WITHIN = 1 << 16;
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "bmp");

    private record Drawn(BufferedImage picture, String format) {}

    private Previews() {}

    public static boolean isNamedLikeAPicture(String fileName) {
        return fileName.matches("(?is).*\\.(png|jpe?g|gif|bmp)");
    }

    /** Empty if it is no picture of those formats, or is damaged or too large.  */
    public static Optional<Download> of(Upload file) {
        return redrawn(file, LONGEST_SIDE).map(drawn -> {
            String format = drawn.format().equals("jpeg") ? "jpeg" : "png";
            byte[] bytes = encoded(drawn.picture(), format);
            return new Download("preview." + format, "image/" + format, target -> target.write(bytes));
        });
    }

    /** As a JPEG file that is small enough for a dossier to hold several. */
    public static Optional<byte[]> forPrint(Upload file) {
        return redrawn(file, LONGEST_PRINTED_SIDE).map(drawn -> encoded(drawn.picture(), "jpeg"));
    }

    /** One is drawn at a time, to bound the memory. */
    private static synchronized Optional<Drawn> redrawn(Upload file, int longestSide) {
        try (InputStream bytes = new BufferedInputStream(file.open());
                ImageInputStream input = new MemoryCacheImageInputStream(bytes)) {
            bytes.mark(EXIF_WITHIN);
            int quarterTurns = quarterTurns(bytes.readNBytes(EXIF_WITHIN));
            bytes.reset();
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            return readers.hasNext() ? read(readers.next(), input, quarterTurns, longestSide) : Optional.empty();
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private static Optional<Drawn> read(ImageReader reader, ImageInputStream input, int quarterTurns, int longestSide)
            throws IOException {
        try {
            reader.setInput(input, true, true);
            String format = reader.getFormatName().toLowerCase(Locale.ROOT);
            if (!FORMATS.contains(format)
                    || (long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS
                    || reader.getWidth(0) > Short.MAX_VALUE) {
                return Optional.empty();
            }
            int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / longestSide);
            ImageReadParam thinned = reader.getDefaultReadParam();
            thinned.setSourceSubsampling(step, step, 0, 0);
            return Optional.of(new Drawn(drawn(reader.read(0, thinned), quarterTurns, longestSide), format));
        } finally {
            reader.dispose();
        }
    }

    private static BufferedImage drawn(BufferedImage source, int quarterTurns, int longestSide) {
        double scale = Math.min(1, (double) longestSide / Math.max(source.getWidth(), source.getHeight()));
        int width = (int) Math.ceil(source.getWidth() * scale);
        int height = (int) Math.ceil(source.getHeight() * scale);
        boolean upright = quarterTurns % 2 == 0;
        BufferedImage target =
                new BufferedImage(upright ? width : height, upright ? height : width, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = target.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        canvas.translate(target.getWidth() / 2.0, target.getHeight() / 2.0);
        canvas.rotate(quarterTurns * Math.PI / 2);
        canvas.translate(-width / 2.0, -height / 2.0);
        canvas.drawImage(source, 0, 0, width, height, Color.WHITE, null);
        canvas.dispose();
        return target;
    }

    /** Left to itself, ImageIO would go through a temporary file in the clear. */
    private static byte[] encoded(BufferedImage picture, String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, format, output);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** A phone stores a photograph as its sensor lies, with an EXIF tag (274) that says how to turn it. */
    private static int quarterTurns(byte[] start) {
        int exif = new String(start, StandardCharsets.ISO_8859_1).indexOf("Exif\0\0");
        try {
            ByteBuffer tiff = ByteBuffer.wrap(start).slice(exif + 6, exif < 0 ? 0 : start.length - exif - 6);
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            return IntStream.range(0, tiff.getShort(directory))
                    .map(tag -> directory + 2 + 12 * tag)
                    .filter(at -> tiff.getShort(at) == 274)
                    .map(at -> Map.of(6, 1, 3, 2, 8, 3).getOrDefault((int) tiff.getShort(at + 8), 0))
                    .findFirst()
                    .orElse(0);
        } catch (IndexOutOfBoundsException none) {
            return 0;
        }
    }
}
