package org.envalira.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextBlockTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "See https://x.example/a?b=1.|https://x.example/a?b=1",
                "(http://x.example/a)|http://x.example/a",
                "https://x.example/a_(b)|https://x.example/a_(b)",
                "javascript:alert(1) data:text/html,x|"
            })
    void onlyWebAddressesAreLinksAndNothingIsLost(String text, String link) {
        List<TextBlock.Piece> pieces = TextBlock.in(text).get(0).pieces();

        assertThat(pieces.stream()
                        .filter(TextBlock.Piece::link)
                        .map(TextBlock.Piece::text)
                        .findFirst()
                        .orElse(null))
                .isEqualTo(link);
        assertThat(pieces.stream().map(TextBlock.Piece::text).collect(Collectors.joining()))
                .isEqualTo(text);
    }

    @Test
    void linesWithTabsAreATableBetweenPassages() {
        assertThat(TextBlock.in("Before\na\tb\n1\t2\t3\nAfter"))
                .extracting(TextBlock::rows)
                .containsExactly(List.of(), List.of(List.of("a", "b", ""), List.of("1", "2", "3")), List.of());
    }

    @Test
    void anEmptyFirstCellIsPutBack() {
        assertThat(TextBlock.in("May\tJune\nPCI\t1\t2").get(0).rows().get(0)).containsExactly("", "May", "June");
    }

    @Test
    void indentedLinesAreNoTable() {
        assertThat(TextBlock.in("List:\n\tone\n\ttwo"))
                .singleElement()
                .satisfies(block -> assertThat(block.rows()).isEmpty());
    }
}
