package org.envalira.terrain;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.envalira.border.Plane;
import org.envalira.input.field.Between;

/** Draws the ground as a pale map: tinted by height, lit from the north-west, and with contours. Unknown ground is transparent. */
public final class Relief {
    private static final double[] LOWLAND = {214, 228, 200};
    private static final double[] UPLAND = {238, 228, 206};
    private static final double[] SUMMIT = {255, 254, 252};
    private static final double[] CONTOUR = {128, 100, 64};
    /** Transparent, where a format can be. */
    private static final int UNKNOWN = 0x00edf3fa;

    private static final int UPLAND_M = 2000;
    private static final int SUMMIT_M = 2800;

    /** The part of the ground to draw, and the picture's size in pixels. */
    public record Window(
            @Between(min = -85, max = 85) double north,
            @Between(min = -85, max = 85) double south,
            @Between(min = -360, max = 360) double west,
            @Between(min = -360, max = 360) double east,
            @Between(min = 1, max = 1280) int width,
            @Between(min = 1, max = 800) int height) {}

    private final Window window;
    private final double metresEast;
    private final double metresSouth;
    private final int contourM;

    /** With one more pixel all round, for the slopes at the edge. */
    private final double[] heights;

    private Relief(Ground ground, Window window) {
        this.window = window;
        double stepSouth = (window.north - window.south) / window.height;
        double stepEast = (window.east - window.west) / window.width;
        metresSouth = stepSouth * Plane.metresPerDegreeNorth(window.north);
        metresEast = stepEast * Plane.metresPerDegreeEast(window.north);
        contourM = IntStream.of(20, 50, 100, 200, 500)
                .filter(interval -> interval >= 5 * metresEast)
                .findFirst()
                .orElse(0);
        int across = window.width + 2;
        heights = new double[across * (window.height + 2)];
        Arrays.setAll(
                heights,
                pixel -> ground.smoothHeightAt(
                        window.north - (Math.floorDiv(pixel, across) - 0.5) * stepSouth,
                        window.west + (pixel % across - 0.5) * stepEast));
    }

    public static byte[] png(Ground ground, Window window) {
        return new Relief(ground, window).encoded("png", BufferedImage.TYPE_INT_ARGB);
    }

    /** A PDF takes it as it is, and it is much smaller. Unknown ground is pale blue. */
    static byte[] jpeg(Ground ground, Window window) {
        return new Relief(ground, window).encoded("jpeg", BufferedImage.TYPE_INT_RGB);
    }

    private byte[] encoded(String format, int pixelType) {
        BufferedImage picture = new BufferedImage(window.width, window.height, pixelType);
        Arrays.setAll(
                ((DataBufferInt) picture.getRaster().getDataBuffer()).getData(),
                pixel -> colourAt(pixel % window.width, pixel / window.width));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream target = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, format, target);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private int colourAt(int x, int y) {
        int across = window.width + 2;
        int pixel = (y + 1) * across + x + 1;
        double height = heights[pixel];
        double riseEast = (heights[pixel + 1] - heights[pixel - 1]) / 2;
        double riseSouth = (heights[pixel + across] - heights[pixel - across]) / 2;
        if (Double.isNaN(height + riseEast + riseSouth)) {
            return UNKNOWN;
        }
        double east = riseEast / metresEast;
        double south = riseSouth / metresSouth;
        double light = 0.66
                + 0.38 * Math.max(0, (0.5 * east + 0.5 * south + 0.707) / Math.sqrt(1 + east * east + south * south));
        double ink = contourInk(height, Math.sqrt(riseEast * riseEast + riseSouth * riseSouth));
        int colour = 0xff;
        for (int channel = 0; channel < 3; channel++) {
            double tint = height < UPLAND_M
                    ? mix(LOWLAND[channel], UPLAND[channel], (height - 1000) / (UPLAND_M - 1000))
                    : mix(UPLAND[channel], SUMMIT[channel], (height - UPLAND_M) / (SUMMIT_M - UPLAND_M));
            colour = colour << 8 | (int) Math.min(255, mix(tint * light, CONTOUR[channel], ink));
        }
        return colour;
    }

    /** By how near a contour passes to the pixel's middle. Every fifth is darker. */
    private double contourInk(double height, double risePerPixel) {
        if (contourM == 0 || risePerPixel == 0) {
            return 0;
        }
        long nearest = Math.round(height / contourM);
        double pixelsAway = Math.abs(height - (double) nearest * contourM) / risePerPixel;
        return Math.max(0, 1 - pixelsAway) * (nearest % 5 == 0 ? 0.55 : 0.26);
    }

    private static double mix(double from, double to, double share) {
        return from + (to - from) * Math.max(0, Math.min(1, share));
    }
}
