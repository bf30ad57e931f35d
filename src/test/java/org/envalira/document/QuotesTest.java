package org.envalira.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n\n> Please answer.\n> Thanks",
                "\n\nLe 3 déc. 2026 à 10:41, ANFR <desk@anfr.example> a écrit :\n> Merci",
                "\n\nEl dia 3 de des. 2026, ANFR va escriure:\n\nGràcies",
                "\n\n-----Original Message-----\nPlease answer.",
                "\n\n________________\nDe : ANFR\nEnvoyé : jeudi 3 décembre\nObjet : Plainte\n\nMerci"
            })
    void whatIsQuotedUnderAnAnswerIsCut(String quote) {
        assertThat(Quotes.cutFrom("Tilted by 4°." + quote)).isEqualTo("Tilted by 4°.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Hello,\n> Is it yours?\nYes.\n> When?\nMonday.",
                "> Is it yours?\n\nYes.",
                "The level was\n> 60 dB\nall day.",
                "Measured\nFrom: the pass\nTo: the tunnel"
            })
    void noWordOfTheWritersIsCut(String text) {
        assertThat(Quotes.cutFrom(text)).isEqualTo(text);
    }
}
