package org.envalira.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.envalira.input.Upload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextsTest {
    private static final String EMOJI = "\uD83D\uDCE1";

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\u000B", "\f", "\u0085", "\u2028", "\u2029", "\u001E"})
    void everyKindOfLineBreakStaysOne(String lineBreak) {
        assertThat(Texts.tidied("PCI 17" + lineBreak + "6300")).isEqualTo("PCI 17\n6300");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\0", "\u0007", "\u001F", "\u007F"})
    void anotherControlCharacterDoesNotJoinTwoNumbers(String control) {
        assertThat(Texts.tidied("17" + control + "6300")).isEqualTo("17 6300");
    }

    @Test
    void aTextIsNotCutInsideACharacter() {
        assertThat(List.of(
                        Texts.start("ab" + EMOJI, 3), Texts.start("ab" + EMOJI + "c", 4), Texts.end(EMOJI + "ab", 3)))
                .containsExactly("ab", "ab" + EMOJI, "ab");
    }

    @Test
    void aFilesNameIsNeitherJoinedNorCutInsideACharacter() {
        assertThat(Upload.of("PCI 17\t6300.txt", new byte[0]).name()).isEqualTo("PCI 17 6300.txt");
        assertThat(Upload.of(EMOJI.repeat(200), new byte[0]).name()).isEqualTo(EMOJI.repeat(127));
    }
}
