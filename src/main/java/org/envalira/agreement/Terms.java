package org.envalira.agreement;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.envalira.input.Form;
import org.envalira.language.Phrase;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Range;
import org.envalira.radio.Technology;

/** What a revision can change, as the fields of a form. Comparing two versions' terms says what changed. */
public final class Terms {
    public static final int STRONGEST_DBUVM = 140;
    private static final int DEEPEST_M = 30_000;

    /** One figure or share. The group is a band, or a kind of code. */
    public record Term(String field, Phrase group, Phrase label, String value) {}

    /** A term that differs. */
    public record TermChange(String field, Phrase group, Phrase label, String before, String after) {}

    private Terms() {}

    public static List<Term> of(Agreement agreement) {
        List<Term> terms = new ArrayList<>();
        for (Band band : agreement.bands()) {
            Phrase group = band.name();
            band.thresholds()
                    .forEach((width, limit) -> terms.add(new Term(
                            "threshold." + band.code() + "." + width,
                            group,
                            Phrase.of("term.threshold", width),
                            plain(limit))));
            GsmPlan gsm = band.gsm();
            if (gsm != null) {
                terms.add(new Term(
                        "preferentialLimit." + band.code(),
                        group,
                        Phrase.of("label.preferentialLimit"),
                        plain(gsm.preferentialLimit())));
                terms.add(new Term(
                        "otherLimit." + band.code(), group, Phrase.of("label.otherLimit"), plain(gsm.otherLimit())));
                terms.add(new Term(
                        "lineDepthM." + band.code(), group, Phrase.of("label.lineDepthM"), plain(gsm.lineDepthM())));
                terms.addAll(shares(
                        agreement, "channels." + band.code(), group, "term.channels", gsm.preferentialChannels()));
            }
        }
        for (CodePlan plan : agreement.codes()) {
            terms.addAll(shares(
                    agreement,
                    field(plan),
                    Phrase.of(
                            "term.code-plan",
                            plan.technology(),
                            String.join(", ", plan.duplex()).toUpperCase(Locale.ROOT)),
                    "term.codes",
                    plan.preferential()));
        }
        terms.add(new Term(
                "deadlineDays",
                Phrase.of("nav.complaints"),
                Phrase.of("label.deadlineDays"),
                plain(agreement.procedure().deadlineDays())));
        return terms;
    }

    private static List<Term> shares(
            Agreement agreement, String field, Phrase group, String key, Map<String, List<Range>> shares) {
        return agreement.countryCodes().stream()
                .map(country -> new Term(
                        field + "." + country,
                        group,
                        Phrase.of(key, Phrase.of("country." + country)),
                        Range.written(shares.getOrDefault(country, List.of()))))
                .toList();
    }

    private static String field(CodePlan plan) {
        return "codes." + plan.technology().code() + "-" + plan.duplex().get(0);
    }

    private static String plain(double figure) {
        return BigDecimal.valueOf(figure).stripTrailingZeros().toPlainString();
    }

    public static Form asForm(Agreement agreement) {
        Form form = new Form();
        of(agreement).forEach(term -> form.with(term.field(), term.value()));
        return form;
    }

    public static List<TermChange> between(Agreement before, Agreement after) {
        Form old = asForm(before);
        return of(after).stream()
                .filter(term -> !term.value().equals(old.value(term.field())))
                .map(term ->
                        new TermChange(term.field(), term.group(), term.label(), old.value(term.field()), term.value()))
                .toList();
    }

    /** Fields that are left out keep their values. */
    public static Agreement revised(Agreement base, String name, LocalDate inForceFrom, Form form) {
        form.defaults(asForm(base)).require("deadlineDays");
        List<Band> bands =
                base.bands().stream().map(band -> revised(base, band, form)).toList();
        List<CodePlan> codes = base.codes().stream()
                .map(plan -> new CodePlan(
                        plan.technology(),
                        plan.duplex(),
                        shares(
                                base,
                                field(plan),
                                form,
                                code -> code <= plan.technology().highestCode())))
                .toList();
        Procedure procedure = base.procedure()
                .stretchedTo(requireNonNullElse(
                        form.whole("deadlineDays", 7, 365), base.procedure().deadlineDays()));
        return new Agreement(
                name,
                base.signedOn(),
                inForceFrom,
                base.zone(),
                base.countries(),
                procedure,
                bands,
                codes,
                base.articles(),
                base.antennaHeightM(),
                base.referenceBandwidthMhz(),
                base.conventions(),
                base.grid(),
                base.organisations(),
                base.places());
    }

    private static Band revised(Agreement base, Band band, Form form) {
        SortedMap<Integer, Double> thresholds = new TreeMap<>();
        band.thresholds()
                .keySet()
                .forEach(width -> thresholds.put(width, limit(form, "threshold." + band.code() + "." + width)));
        GsmPlan gsm = band.gsm();
        if (gsm != null) {
            form.require("lineDepthM." + band.code());
            gsm = new GsmPlan(
                    requireNonNullElse(form.whole("lineDepthM." + band.code(), 0, DEEPEST_M), 0),
                    limit(form, "preferentialLimit." + band.code()),
                    limit(form, "otherLimit." + band.code()),
                    shares(
                            base,
                            "channels." + band.code(),
                            form,
                            channel ->
                                    base.bandOfChannel(Technology.GSM, channel).equals(Optional.of(band))),
                    gsm.broadbandBlocks());
            if (gsm.otherLimit() > gsm.preferentialLimit()) {
                form.fault("otherLimit." + band.code(), "revision.limits-swapped");
            }
        }
        return new Band(band.code(), band.duplex(), band.downlinkMhz(), thresholds, gsm);
    }

    private static double limit(Form form, String field) {
        form.require(field);
        return FieldStrength.rounded(requireNonNullElse(form.number(field, 0, STRONGEST_DBUVM), 0.0));
    }

    private static Map<String, List<Range>> shares(Agreement base, String field, Form form, IntPredicate exists) {
        Map<String, List<Range>> shares = new LinkedHashMap<>();
        List<Range> taken = new ArrayList<>();
        for (String country : base.countryCodes()) {
            List<Range> share =
                    RadioChecks.share(field + "." + country, form.line(field + "." + country), exists, taken, form);
            taken.addAll(share);
            if (!share.isEmpty()) {
                shares.put(country, share);
            }
        }
        return shares;
    }
}
