package org.envalira.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TemplatesTest {
    /** A template's parser reads a bare "&amp;reg" as a sign, whatever follows it. */
    @Test
    void noTemplateJoinsTheValuesOfAnAddressByHand() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("templates"))) {
            assertThat(files.filter(Files::isRegularFile).toList())
                    .isNotEmpty()
                    .allSatisfy(
                            template -> assertThat(template).content().doesNotContainPattern("&\\w+=|\\?\\w+=(\\$|')"));
        }
    }
}
