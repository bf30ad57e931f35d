package org.envalira.agreement.revision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.CodePlan;
import org.envalira.agreement.LimitRow;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.input.Rows;
import org.envalira.radio.Technology;

/** Applies a revision's rows: its new bands, then its code plans, then its limits, which need both. */
public final class RevisedRows {
    public static final String BANDS = "bands";
    public static final String LIMITS = "limits";
    public static final String CODE_PLANS = "codePlans";

    private static final int MOST_LINES = 4;

    private RevisedRows() {}

    static List<Band> bands(List<Band> earlier, Form form) {
        List<Band> bands = new ArrayList<>(earlier);
        for (Rows.Read<Band> row : Rows.read(form, BANDS, NewBand.class, NewBand::band)) {
            Band band = row.value();
            if (bands.stream().anyMatch(other -> other.code().equalsIgnoreCase(band.code()))) {
                row.fault(form, "code", "revision.band-exists");
            }
            bands.stream()
                    .filter(band::overlaps)
                    .findFirst()
                    .ifPresent(other -> row.fault(
                            form, "downlinkMhz", "revision.band-overlaps", other.name(), other.downlinkMhz()));
            bands.add(band);
        }
        return bands;
    }

    /** A plan replaces the earlier ones of its technology, in its kinds of band. */
    static List<CodePlan> codePlans(Agreement base, List<CodePlan> earlier, Form form) {
        List<CodePlan> given = new ArrayList<>();
        for (Rows.Read<CodePlan> row :
                Rows.read(form, CODE_PLANS, NewCodePlan.class, (typed, faults) -> typed.plan(base, faults))) {
            if (row.value().duplex().stream()
                    .anyMatch(duplex -> has(given, row.value().technology(), duplex))) {
                row.fault(form, "technology", "revision.plan-twice");
            }
            given.add(row.value());
        }
        return Stream.concat(
                        earlier.stream()
                                .map(plan -> new CodePlan(
                                        plan.technology(),
                                        plan.duplex().stream()
                                                .filter(duplex -> !has(given, plan.technology(), duplex))
                                                .toList(),
                                        plan.preferential()))
                                .filter(plan -> !plan.duplex().isEmpty()),
                        given.stream())
                .toList();
    }

    private static boolean has(List<CodePlan> plans, Technology technology, String duplex) {
        return plans.stream()
                .anyMatch(
                        plan -> plan.technology() == technology && plan.duplex().contains(duplex));
    }

    /**
     * The rows given for a band and a technology replace its earlier ones.
     *
     * @param earlier the base's rows, with the figures that the revision has changed in them
     */
    static List<LimitRow> limits(
            Agreement base, List<LimitRow> earlier, List<Band> bands, List<CodePlan> plans, Form form) {
        List<Rows.Read<LimitRow>> read = Rows.read(
                form,
                LIMITS,
                NewLimit.class,
                (typed, faults) -> typed.row(bands, base.referenceBandwidthMhz(), faults));
        List<LimitRow> given = read.stream().map(Rows.Read::value).toList();
        for (int place = 0; place < read.size() && read.stream().allMatch(Rows.Read::sound); place++) {
            Rows.Read<LimitRow> row = read.get(place);
            for (Technology technology : row.value().technologies()) {
                Predicate<LimitRow> alike = other -> other.isFor(row.value().band(), technology);
                checkAmong(
                        row,
                        technology,
                        given.subList(0, place).stream().filter(alike).toList(),
                        given.stream().filter(alike).toList(),
                        form);
                if (row.value().when() == LimitRow.Condition.CODE_CONFLICT
                        && bands.stream()
                                .noneMatch(
                                        band -> band.code().equals(row.value().band())
                                                && has(plans, technology, band.duplex()))) {
                    row.fault(form, "when", "revision.needs-a-plan", technology);
                }
                if (earlier.stream()
                        .filter(alike)
                        .anyMatch(changed -> !base.limits().contains(changed))) {
                    row.fault(form, "band", "revision.changed-twice", technology);
                }
            }
        }
        Stream<LimitRow> kept = earlier.stream()
                .map(row -> row.only(row.technologies().stream()
                        .filter(technology -> given.stream().noneMatch(other -> other.isFor(row.band(), technology)))
                        .toList()))
                .filter(row -> !row.technologies().isEmpty());
        List<String> order = bands.stream().map(Band::code).toList();
        return Stream.concat(kept, given.stream())
                .sorted(Comparator.comparingInt(row -> order.indexOf(row.band())))
                .toList();
    }

    /** Each line must have a limit whatever the channel or the code, which an arrangement can share out anew. */
    private static void checkAmong(
            Rows.Read<LimitRow> row, Technology technology, List<LimitRow> before, List<LimitRow> all, Faults faults) {
        LimitRow own = row.value();
        Map<LimitRow.Condition, Double> onItsLine = all.stream()
                .filter(other -> other.depthM() == own.depthM())
                .collect(Collectors.toMap(LimitRow::when, LimitRow::dbuvm, Math::min));
        Double always = onItsLine.get(LimitRow.Condition.ALWAYS);
        Double preferential = onItsLine.get(LimitRow.Condition.PREFERENTIAL_CHANNEL);
        if (before.stream().anyMatch(other -> other.depthM() == own.depthM() && other.when() == own.when())) {
            row.fault(faults, "depthM", "revision.limit-twice", technology);
        } else if (all.stream().map(LimitRow::depthM).distinct().count() > MOST_LINES) {
            row.fault(faults, "depthM", "revision.too-many-lines", MOST_LINES);
        } else if (own.when() == LimitRow.Condition.CODE_CONFLICT && always == null) {
            row.fault(faults, "when", "revision.needs-always", technology);
        } else if (technology.isSharedByChannel()
                && always == null
                && (preferential == null || !onItsLine.containsKey(LimitRow.Condition.OTHER_CHANNEL))) {
            row.fault(faults, "when", "revision.needs-both", technology);
        } else if (always != null && own.when() != LimitRow.Condition.ALWAYS && own.dbuvm() > always) {
            row.fault(faults, "dbuvm", "revision.never-holds", always);
        } else if (preferential != null
                && own.when() == LimitRow.Condition.OTHER_CHANNEL
                && own.dbuvm() > preferential) {
            row.fault(faults, "dbuvm", "revision.limits-swapped");
        }
    }
}
