package org.envalira.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.envalira.testing.Cast;
import org.junit.jupiter.api.Test;

class PicturesIT extends Cast {
    @Test
    void aDossierShowsAPictureToItsReadersAlone() throws IOException {
        String reference = reported();
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(370, 100, BufferedImage.TYPE_INT_RGB), "png", picture);
        sta.upload("/complaints/" + reference + "/attachments", "mast.png", picture.toByteArray())
                .has(201);
        assertThat(Stream.of(sta, telecom)
                        .map(reader -> new String(
                                        reader.get("/complaints/" + reference + "/dossier.pdf")
                                                .body(),
                                        StandardCharsets.ISO_8859_1)
                                .contains("/Width 370")))
                .containsExactly(true, false);
    }
}
