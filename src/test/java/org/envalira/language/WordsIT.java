package org.envalira.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Locale;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsIT {
    @ParameterizedTest
    @CsvSource({
        "en, 2027-02-01, by 1 Feb 2027.",
        "fr, 2027-02-01, le 1er févr. 2027.",
        "fr, 2027-02-11, le 11 févr. 2027.",
        "ca, 2027-02-01, dia 1 de febr. 2027."
    })
    void aDayIsWrittenAsTheLanguageWritesIt(Locale locale, LocalDate day, String ending) {
        assertThat(RunningApplication.common().bean(Words.class).say(Phrase.of("next.answer-by", day), locale))
                .endsWith(ending);
    }

    @ParameterizedTest
    @CsvSource({"fr, ANFR, l’ANFR", "fr, Orange, ' Orange'", "ca, ANFR, l’ANFR", "en, ANFR, to ANFR"})
    void anAcronymThatBeginsWithAVowelHasItsArticleInASentence(Locale locale, String name, String ending) {
        assertThat(RunningApplication.common()
                        .bean(Words.class)
                        .say(Phrase.of("sharing.pass-to", new ProperName.Written(name)), locale))
                .endsWith(ending);
    }
}
