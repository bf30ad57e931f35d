package org.envalira.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.BreakIterator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineBreaksTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "à 10:41 n’est 62,5 dBµV/m=à |10:41 |n’est |62,5 |dBµV/m|",
                "AD-2026-004217 col·lindant −80.5=AD-2026-004217 |col·lindant |−80.5|",
                "Porté-Puymorens 208-01=Porté-|Puymorens |208-01|",
                "dit : « oui » ; non=dit : |« oui » ; |non|"
            })
    void aLineEndsOnlyBetweenWords(String text, String expected) {
        LineBreaks breaks = new LineBreaks();
        breaks.setText(text);
        StringBuilder marked = new StringBuilder();
        for (int from = 0, to = breaks.next(); to != BreakIterator.DONE; from = to, to = breaks.next()) {
            marked.append(text, from, to).append('|');
        }

        assertThat(marked).hasToString(expected);
    }
}
