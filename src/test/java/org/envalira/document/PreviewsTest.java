package org.envalira.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.envalira.input.Upload;
import org.junit.jupiter.api.Test;

public class PreviewsTest {
    public static byte[] picture(String format, int width, int height) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static String sizeOfPreview(byte[] file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Previews.of(Upload.of("file", file)).orElseThrow().body().writeTo(bytes);
        BufferedImage preview = ImageIO.read(new ByteArrayInputStream(bytes.toByteArray()));
        return preview.getWidth() + "×" + preview.getHeight();
    }

    @Test
    void aLargePictureIsMadeSmaller() throws IOException {
        assertThat(sizeOfPreview(picture("png", 4000, 100))).isEqualTo("1600×40");
    }

    @Test
    void aPhotographIsTurnedAsItsPhoneSays() throws IOException {
        byte[] plain = picture("jpeg", 40, 20);
        byte[] exif = HexFormat.of()
                .parseHex("ffe10022" + "457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000"
                        + "00000000");

        assertThat(sizeOfPreview(ByteBuffer.allocate(plain.length + exif.length)
                        .put(plain, 0, 2)
                        .put(exif)
                        .put(plain, 2, plain.length - 2)
                        .array()))
                .isEqualTo("20×40");
    }

    @Test
    void whatIsNoPictureOrClaimsToBeHugeHasNone() {
        byte[] huge = picture("bmp", 1, 1);
        ByteBuffer.wrap(huge).order(ByteOrder.LITTLE_ENDIAN).putInt(18, 30_000).putInt(22, 30_000);

        assertThat(List.of("<svg onload='alert(1)'/>".getBytes(UTF_8), Arrays.copyOf(picture("png", 9, 9), 40), huge))
                .allSatisfy(file ->
                        assertThat(Previews.of(Upload.of("a.png", file))).isEmpty());
    }
}
