package org.envalira.agreement.revision;

import static java.util.Objects.requireNonNullElse;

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
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.CodePlan;
import org.envalira.agreement.GsmPlan;
import org.envalira.agreement.LimitRow;
import org.envalira.agreement.LimitsInBands;
import org.envalira.agreement.Procedure;
import org.envalira.agreement.RadioChecks;
import org.envalira.input.Form;
import org.envalira.language.Phrase;
import org.envalira.parsing.Numbers;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Range;
import org.envalira.radio.Technology;

/** The figures and shares of a version that a revision can change, as the fields of a form. */
public final class Terms {
    public static final int STRONGEST_DBUVM = 140;
    static final int DEEPEST_M = 30_000;

    /** One figure or share. The group is a band, or a kind of code. */
    public record Term(String field, Phrase group, Phrase label, String value) {}

    /** A term that differs. */
    public record TermChange(String field, Phrase group, Phrase label, String before, String after) {
        public Phrase beforeInWords() {
            return inWords(before);
        }

        public Phrase afterInWords() {
            return inWords(after);
        }

        private static Phrase inWords(String value) {
            return switch (value) {
                case "true" -> Phrase.of("word.yes");
                case "false" -> Phrase.of("word.no");
                default -> Phrase.of("word.name", value.isEmpty() ? "–" : value);
            };
        }
    }

    private Terms() {}

    public static List<Term> of(Agreement agreement) {
        return Stream.of(
                        agreement.bands().stream()
                                .flatMap(band -> Stream.concat(
                                        ofFigures(agreement, band).stream(), ofChannels(agreement, band).stream())),
                        agreement.codes().stream().flatMap(plan -> ofCodes(agreement, plan).stream()),
                        ofTheRest(agreement).stream())
                .flatMap(terms -> terms)
                .toList();
    }

    /** Those of a band's limits that {@link LimitsInBands} shows. Any other is changed by giving its rows anew. */
    static List<Term> ofFigures(Agreement agreement, Band band) {
        List<Term> terms = new ArrayList<>();
        Phrase group = band.name();
        band.thresholds()
                .forEach((width, limit) -> terms.add(new Term(
                        "threshold." + band.code() + "." + width,
                        group,
                        Phrase.of("term.threshold", width),
                        Numbers.plain(limit))));
        GsmPlan gsm = band.gsm();
        if (gsm != null && LimitsInBands.hasGsmPair(band, agreement.limits())) {
            terms.add(new Term(
                    "preferentialLimit." + band.code(),
                    group,
                    Phrase.of("label.preferentialLimit"),
                    Numbers.plain(gsm.preferentialLimit())));
            terms.add(new Term(
                    "otherLimit." + band.code(),
                    group,
                    Phrase.of("label.otherLimit"),
                    Numbers.plain(gsm.otherLimit())));
            terms.add(new Term(
                    "lineDepthM." + band.code(),
                    group,
                    Phrase.of("label.lineDepthM"),
                    Numbers.plain(gsm.lineDepthM())));
        }
        return terms;
    }

    static List<Term> ofChannels(Agreement agreement, Band band) {
        return band.gsm() == null
                ? List.of()
                : shares(
                        agreement,
                        "channels." + band.code(),
                        band.name(),
                        "term.channels",
                        band.gsm().preferentialChannels());
    }

    static List<Term> ofCodes(Agreement agreement, CodePlan plan) {
        return shares(
                agreement,
                field(plan),
                Phrase.of(
                        "term.code-plan",
                        plan.technology(),
                        String.join(", ", plan.duplex()).toUpperCase(Locale.ROOT)),
                "term.codes",
                plan.preferential());
    }

    static List<Term> ofTheRest(Agreement agreement) {
        List<Term> terms = new ArrayList<>();
        terms.add(new Term(
                "deadlineDays",
                Phrase.of("nav.complaints"),
                Phrase.of("label.deadlineDays"),
                Numbers.plain(agreement.procedure().deadlineDays())));
        terms.addAll(MethodTerms.of(agreement.conventions()));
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

    public static Form asForm(Agreement agreement) {
        Form form = new Form();
        of(agreement).forEach(term -> form.with(term.field(), term.value()));
        return form;
    }

    /** Fields that are left out keep their values. */
    public static Agreement revised(Agreement base, String name, LocalDate inForceFrom, Form form) {
        form.defaults(asForm(base)).require("deadlineDays");
        List<Band> changed =
                base.bands().stream().map(band -> revised(base, band, form)).toList();
        List<LimitRow> rows = base.limits();
        for (Band band : changed) {
            rows = LimitsInBands.changedBy(band, rows, base.referenceBandwidthMhz());
        }
        List<Band> bands = RevisedRows.bands(changed, form);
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
        List<CodePlan> plans = RevisedRows.codePlans(base, codes, form);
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
                RevisedRows.limits(base, rows, bands, plans, form),
                plans,
                base.articles(),
                base.antennaHeightM(),
                base.referenceBandwidthMhz(),
                MethodTerms.revised(base.conventions(), form),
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
            Map<String, List<Range>> channels = shares(
                    base,
                    "channels." + band.code(),
                    form,
                    channel -> base.bandOfChannel(Technology.GSM, channel).equals(Optional.of(band)));
            boolean pair = LimitsInBands.hasGsmPair(band, base.limits());
            gsm = pair
                    ? new GsmPlan(
                            depth(form, "lineDepthM." + band.code()),
                            limit(form, "preferentialLimit." + band.code()),
                            limit(form, "otherLimit." + band.code()),
                            channels,
                            gsm.broadbandBlocks())
                    : new GsmPlan(
                            gsm.lineDepthM(),
                            gsm.preferentialLimit(),
                            gsm.otherLimit(),
                            channels,
                            gsm.broadbandBlocks());
            if (pair && gsm.otherLimit() > gsm.preferentialLimit()) {
                form.fault("otherLimit." + band.code(), "revision.limits-swapped");
            }
        }
        return new Band(band.code(), band.duplex(), band.downlinkMhz(), thresholds, gsm);
    }

    private static int depth(Form form, String field) {
        form.require(field);
        return requireNonNullElse(form.whole(field, 0, DEEPEST_M), 0);
    }

    private static double limit(Form form, String field) {
        form.require(field);
        return FieldStrength.rounded(requireNonNullElse(form.number(field, 0, STRONGEST_DBUVM), 0.0));
    }

    static Map<String, List<Range>> shares(Agreement base, String field, Form form, IntPredicate exists) {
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
