package org.envalira.agreement.revision;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.CodePlan;
import org.envalira.agreement.LimitRow;
import org.envalira.agreement.LimitsInBands;
import org.envalira.input.Form;
import org.envalira.language.Phrase;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Range;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** How one version differs from another, figure by figure. */
public final class Differences {
    /** One figure of a band's rows, whatever its technology. */
    private record Figure(int depthM, LimitRow.Condition when, int bandwidthMhz) {}

    private record Change(
            Figure figure,
            String before,
            String after,
            @Nullable String article) {}

    private Differences() {}

    public static List<Terms.TermChange> between(Agreement before, Agreement after) {
        List<Terms.TermChange> changes = new ArrayList<>();
        Form old = Terms.asForm(before);
        for (Band band : after.bands()) {
            if (!before.bandCodes().contains(band.code())) {
                changes.add(new Terms.TermChange(
                        "bands." + band.code(),
                        band.name(),
                        Phrase.of("term.new-band", band.duplex().toUpperCase(Locale.ROOT)),
                        "",
                        Range.written(band.downlinkMhz())));
            }
            // The terms say it, unless rows were added, replaced or parted.
            boolean byTerms = rowsOf(
                            band, LimitsInBands.changedBy(band, before.limits(), after.referenceBandwidthMhz()))
                    .equals(rowsOf(band, after.limits()));
            changes.addAll(byTerms ? changed(Terms.ofFigures(after, band), old) : ofRows(band, before, after));
            changes.addAll(changed(Terms.ofChannels(after, band), old));
        }
        after.codes().forEach(plan -> changes.addAll(ofCodes(plan, before)));
        changes.addAll(changed(Terms.ofTheRest(after), old));
        return changes;
    }

    /** One plan can replace two, each of which is said. */
    private static List<Terms.TermChange> ofCodes(CodePlan plan, Agreement before) {
        Map<Map<String, List<Range>>, List<String>> duplexesByOldShare = plan.duplex().stream()
                .collect(Collectors.groupingBy(
                        duplex -> before.codePlan(plan.technology(), duplex)
                                .map(CodePlan::preferential)
                                .orElse(Map.of()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return duplexesByOldShare.entrySet().stream()
                .flatMap(part -> {
                    Form old = new Form();
                    Terms.ofCodes(before, new CodePlan(plan.technology(), part.getValue(), part.getKey()))
                            .forEach(term -> old.with(term.field(), term.value()));
                    return changed(
                            Terms.ofCodes(
                                    before, new CodePlan(plan.technology(), part.getValue(), plan.preferential())),
                            old)
                            .stream();
                })
                .toList();
    }

    private static Set<LimitRow> rowsOf(Band band, List<LimitRow> rows) {
        return rows.stream().filter(row -> row.band().equals(band.code())).collect(Collectors.toSet());
    }

    private static List<Terms.TermChange> changed(List<Terms.Term> terms, Form old) {
        return terms.stream()
                .filter(term -> !term.value().equals(old.value(term.field())))
                .map(term -> new Terms.TermChange(
                        term.field(), term.group(), term.label(), old.value(term.field()), term.value()))
                .toList();
    }

    /** Technologies that change alike are said together. */
    private static List<Terms.TermChange> ofRows(Band band, Agreement before, Agreement after) {
        Map<Change, List<Technology>> changes = new LinkedHashMap<>();
        for (Technology technology : Technology.values()) {
            Map<Figure, LimitRow> old = figures(before, band, technology);
            Map<Figure, LimitRow> now = figures(after, band, technology);
            Stream.concat(now.keySet().stream(), old.keySet().stream())
                    .distinct()
                    .map(figure -> new Change(
                            figure,
                            written(old, figure, before),
                            written(now, figure, after),
                            Optional.ofNullable(now.get(figure))
                                    .map(LimitRow::article)
                                    .orElse(null)))
                    .filter(change -> !change.before().equals(change.after())
                            || !Objects.equals(
                                    change.article(),
                                    Optional.ofNullable(old.get(change.figure()))
                                            .map(LimitRow::article)
                                            .orElse(null)))
                    .forEach(change -> changes.computeIfAbsent(change, first -> new ArrayList<>())
                            .add(technology));
        }
        return changes.entrySet().stream()
                .map(change -> new Terms.TermChange(
                        "limits." + band.code(),
                        band.name(),
                        label(change.getKey(), change.getValue()),
                        change.getKey().before(),
                        change.getKey().after()))
                .toList();
    }

    private static Phrase label(Change change, List<Technology> technologies) {
        Figure figure = change.figure();
        Phrase line = LimitRow.whereAndWhen(figure.depthM(), figure.when());
        Phrase label = technologies.stream().allMatch(Technology::isSharedByChannel)
                ? Phrase.of("term.limit", technologies, line)
                : Phrase.of("term.limit-per", technologies, line, figure.bandwidthMhz());
        return change.article() == null ? label : Phrase.of("term.in-article", label, change.article());
    }

    private static Map<Figure, LimitRow> figures(Agreement version, Band band, Technology technology) {
        Map<Figure, LimitRow> figures = new LinkedHashMap<>();
        version.limits().stream()
                .filter(row -> row.isFor(band.code(), technology))
                .forEach(row -> row.figures(version.referenceBandwidthMhz()).keySet().stream()
                        .filter(mhz -> technology.hasBandwidths() || mhz == version.referenceBandwidthMhz())
                        .forEach(mhz -> figures.put(new Figure(row.depthM(), row.when(), mhz), row)));
        return figures;
    }

    private static String written(Map<Figure, LimitRow> figures, Figure figure, Agreement version) {
        return Optional.ofNullable(figures.get(figure))
                .map(row -> row.figures(version.referenceBandwidthMhz()).get(figure.bandwidthMhz()))
                .map(Numbers::plain)
                .orElse("");
    }
}
