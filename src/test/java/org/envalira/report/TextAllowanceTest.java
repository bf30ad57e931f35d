package org.envalira.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextAllowanceTest {
    private static final String TABLE = "17\t-80\n".repeat(2500).strip();

    @Test
    void aFewLongTextsArePrintedWhole() {
        assertThat(TextAllowance.among(List.of(TABLE, TABLE, "Short.")).of(TABLE))
                .isEqualTo(TABLE);
    }

    @Test
    void manyShareTheAllowanceAndAShortOneStaysWhole() {
        List<String> texts = new ArrayList<>(Collections.nCopies(9, TABLE));
        texts.add("One\nTwo");

        TextAllowance allowance = TextAllowance.among(texts);

        assertThat(allowance.of("One\nTwo")).isEqualTo("One\nTwo");
        assertThat(allowance.of(TABLE)).hasLineCount(1111);
    }

    @Test
    void emptyCellsCountToo() {
        String ragged = "a\t".repeat(19) + "a\n" + TABLE;

        assertThat(TextAllowance.among(List.of(ragged)).of(ragged)).hasLineCount(1000);
    }
}
