package org.envalira.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.language.Phrase;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GSM 1800 has the limits 62 and 37, and nobody has decided which holds on a channel. */
class CalculationTest {

    private static Calculation of(double levelDbm) {
        Form form = new Form()
                .with("technology", "gsm")
                .with("channel", 600)
                .with("country", "FR")
                .with("levelDbm", levelDbm);
        return Calculation.of(Input.from(form, CalculationRequest.class), Drives.AGREEMENT);
    }

    @ParameterizedTest
    @CsvSource({
        "-70, calculator.above-both",
        "-80.4, calculator.between",
        "-90, calculator.between",
        "-105.4, calculator.below-both"
    })
    void aLevelIsSetAgainstBothFigures(double levelDbm, String said) {
        assertThat(of(levelDbm).results()).extracting(Phrase::key).endsWith(said);
    }

    @Test
    void aLevelBetweenThemHasNoMargin() {
        assertThat(of(-90).margin()).isNull();
    }
}
