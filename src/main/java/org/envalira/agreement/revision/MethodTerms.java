package org.envalira.agreement.revision;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.envalira.agreement.Conventions;
import org.envalira.input.Form;
import org.envalira.language.Phrase;
import org.envalira.parsing.Numbers;
import org.envalira.radio.FieldStrength;

/** The measuring method, as terms of a revision. Changing any of its figures adopts it. */
final class MethodTerms {
    static final String ADOPTED = "method.adopted";

    private MethodTerms() {}

    static List<Terms.Term> of(Conventions method) {
        return List.of(
                new Terms.Term(
                        ADOPTED,
                        Phrase.of("term.method"),
                        Phrase.of("term.method.adopted"),
                        method.adopted().toString()),
                term("onLineM", method.onLineM()),
                term("ownSideM", method.ownSideM()),
                term("stretchM", method.stretchM()),
                term("gapM", method.gapM()),
                term("worstAccuracyM", method.worstAccuracyM()),
                term("oldestFixS", method.oldestFixS()),
                term("umtsCarrierOverPilotDb", method.umtsCarrierOverPilotDb()),
                term("leastReadings", method.leastReadings()),
                term("leastOccasions", method.leastOccasions()));
    }

    private static Terms.Term term(String name, double value) {
        return new Terms.Term(
                "method." + name, Phrase.of("term.method"), Phrase.of("term.method." + name), Numbers.plain(value));
    }

    static Conventions revised(Conventions base, Form form) {
        of(base).forEach(term -> form.require(term.field()));
        Conventions figures = new Conventions(
                whole(form, "onLineM", 10, 1000),
                whole(form, "ownSideM", 0, 1000),
                whole(form, "stretchM", 10, 2000),
                whole(form, "gapM", 20, 20_000),
                whole(form, "worstAccuracyM", 1, 1000),
                whole(form, "oldestFixS", 1, 600),
                FieldStrength.rounded(requireNonNullElse(form.number("method.umtsCarrierOverPilotDb", 0, 20), 0.0)),
                base.weakestLevelDbm(),
                base.strongestLevelDbm(),
                whole(form, "leastReadings", 1, 1000),
                whole(form, "leastOccasions", 1, 20),
                base.adopted());
        if (!form.hasFault("method.stretchM") && figures.gapM() <= figures.stretchM()) {
            form.fault("method.gapM", "revision.gap-too-short");
        }
        return figures.withAdopted(form.flag(ADOPTED) || !figures.equals(base));
    }

    private static int whole(Form form, String name, int least, int most) {
        return requireNonNullElse(form.whole("method." + name, least, most), least);
    }
}
